import { hashOf } from '../../internal/hash.js';
import { doubleText } from '../../internal/text.js';

export const Float = { toString: doubleText, hashCode: hashOf };
