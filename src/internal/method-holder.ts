/**
 * The object form of a functional interface whose method is named `apply` or `call`. Every function has methods of
 * those names, so `caller` keeps functions out of this form, and `NoInfer` keeps them from spoiling inference.
 *
 * Comparator, Function, BiFunction and the operators spell their function form as a method's type. That compares
 * parameters as TypeScript does for methods, which keeps `List<string>` assignable to `List<unknown>`, Java's `List<?>`.
 */
export type MethodHolder<Method> = NoInfer<Method & { caller?: never }>;
