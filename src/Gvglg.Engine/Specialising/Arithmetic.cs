namespace Gvglg.Engine;

/// <summary>
/// The operations that are worked out ahead, by their names in IL: those that can decide a branch or pick an element.
/// The runtime's own compiler folds the rest.
/// </summary>
internal static class Arithmetic
{
    /// <returns>The result, with 1 for true; or null if it is not known.</returns>
    public static int? Apply(string operation, ReadOnlySpan<Known?> operands) => operands switch
    {
        [KnownNumber(var value)] => Apply(operation, value),
        [KnownNumber(var left), KnownNumber(var right)] => Apply(operation, left, right),
        [KnownObject(Array array)] when operation == "ldlen" => array.Length,
        [KnownObject(var value)] when operation is "brtrue" or "brfalse" => Apply(operation, value is null ? 0 : 1),
        [KnownObject left, KnownObject right] when operation is "beq" or "ceq" or "bne.un" or "cgt.un" =>
            Apply(operation, left == right ? 0 : 1, 0),
        _ => null,
    };

    private static int? Apply(string operation, int value) => operation switch
    {
        "conv.i4" => value,
        "neg" => -value,
        "not" => ~value,
        "brtrue" => Truth(value != 0),
        "brfalse" => Truth(value == 0),
        _ => null,
    };

    private static int? Apply(string operation, int left, int right) => operation switch
    {
        "add" => left + right,
        "sub" => left - right,
        "mul" => left * right,
        "and" => left & right,
        "or" => left | right,
        "xor" => left ^ right,
        "shl" => left << right,
        "shr" => left >> right,
        "beq" or "ceq" => Truth(left == right),
        "bne.un" => Truth(left != right),
        "blt" or "clt" => Truth(left < right),
        "bgt" or "cgt" => Truth(left > right),
        "ble" => Truth(left <= right),
        "bge" => Truth(left >= right),
        "bgt.un" or "cgt.un" => Truth((uint)left > (uint)right),
        "ble.un" => Truth((uint)left <= (uint)right),
        _ => null,
    };

    private static int Truth(bool holds) => holds ? 1 : 0;
}
