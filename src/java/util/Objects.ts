import { areEqual } from '../../internal/equality.js';
import { hashOf } from '../../internal/hash.js';
import { textOf } from '../../internal/text.js';

export const Objects = { equals: areEqual, hashCode: hashOf, toString: textOf };
