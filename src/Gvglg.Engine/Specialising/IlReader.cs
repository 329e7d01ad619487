using System.Globalization;
using System.Reflection;
using System.Reflection.Emit;

namespace Gvglg.Engine;

/// <summary>Decodes a method's bytes into the instructions of a <see cref="Listing"/>.</summary>
internal sealed class IlReader(MethodBase method, int arguments)
{
    private const int TwoBytePrefix = 0xFE;

    private static readonly OpCode[] All =
        Array.ConvertAll(typeof(OpCodes).GetFields(), field => (OpCode)field.GetValue(null)!);

    private static readonly Dictionary<int, Form> Forms = All.ToDictionary(code => (int)(ushort)code.Value, FormOf);

    private readonly byte[] bytes = method.GetMethodBody()!.GetILAsByteArray()!;
    private int offset;

    public Instruction[] ReadAll()
    {
        var (code, placeAt) = (new List<Instruction>(), new int[bytes.Length]);
        while (offset < bytes.Length)
        {
            placeAt[offset] = code.Count;
            code.Add(ReadOne());
        }

        return [.. code.ConvertAll(instruction => instruction.Code.OperandType switch
        {
            OperandType.InlineBrTarget => instruction with { Operand = placeAt[(int)instruction.Operand!] },
            OperandType.InlineSwitch =>
                instruction with { Operand = Array.ConvertAll((int[])instruction.Operand!, at => placeAt[at]) },
            _ => instruction,
        })];
    }

    // A short form's name is the long form's, and then ".s" or the operand that it stands for.
    private static Form FormOf(OpCode code)
    {
        var name = code.Name!;
        var suffix = name[(name.LastIndexOf('.') + 1)..];
        int? implied = suffix == "m1" ? -1
            : suffix is [>= '0' and <= '9'] ? int.Parse(suffix, CultureInfo.InvariantCulture) : null;
        name = implied is not null || suffix == "s" ? name[..^(suffix.Length + 1)] : name;
        var isOfArgument = name is "ldarg" or "ldarga" or "starg";
        name = isOfArgument ? name.Replace("arg", "loc", StringComparison.Ordinal) : name;
        return new Form(Array.Find(All, other => other.Name == name), code.OperandType, implied, isOfArgument);
    }

    private Instruction ReadOne()
    {
        int first = bytes[offset++];
        var form = Forms[first == TwoBytePrefix ? (first << 8) | bytes[offset++] : first];
        var operand = form.Implied ?? ReadOperand(form.Operand);
        var isOfLocal = form.Long.OperandType == OperandType.InlineVar && !form.IsOfArgument;
        return new Instruction(form.Long, isOfLocal ? (int)operand! + arguments : operand);
    }

    private object? ReadOperand(OperandType type) => type switch
    {
        OperandType.InlineNone => null,
        OperandType.ShortInlineVar => (int)bytes[offset++],
        OperandType.ShortInlineI => (int)(sbyte)bytes[offset++],
        OperandType.InlineI => ReadInt(),
        OperandType.InlineI8 => BitConverter.ToInt64(Take(sizeof(long))),
        OperandType.ShortInlineR => BitConverter.ToSingle(Take(sizeof(float))),
        OperandType.InlineR => BitConverter.ToDouble(Take(sizeof(double))),
        OperandType.ShortInlineBrTarget => (sbyte)bytes[offset++] + offset,
        OperandType.InlineBrTarget => ReadInt() + offset,
        OperandType.InlineSwitch => ReadTargets(),
        OperandType.InlineString => method.Module.ResolveString(ReadInt()),
        OperandType.InlineField or OperandType.InlineMethod or OperandType.InlineType or OperandType.InlineTok =>
            method.Module.ResolveMember(ReadInt()),
        _ => throw new NotSupportedException($"{method.Name} has an operand of the kind {type}."),
    };

    private int[] ReadTargets()
    {
        var distances = new int[ReadInt()];
        for (var index = 0; index < distances.Length; index++)
        {
            distances[index] = ReadInt();
        }

        return Array.ConvertAll(distances, distance => offset + distance);
    }

    private int ReadInt() => BitConverter.ToInt32(Take(sizeof(int)));

    private ReadOnlySpan<byte> Take(int count) => bytes.AsSpan((offset += count) - count, count);

    private sealed record Form(OpCode Long, OperandType Operand, int? Implied, bool IsOfArgument);
}
