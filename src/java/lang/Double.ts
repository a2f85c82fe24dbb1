import { hashOf } from '../../internal/hash.js';
import { doubleText } from '../../internal/text.js';

export const Double = { toString: doubleText, hashCode: hashOf };
