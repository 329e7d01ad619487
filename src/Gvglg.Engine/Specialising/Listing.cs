using System.Reflection;
using System.Reflection.Emit;

namespace Gvglg.Engine;

/// <param name="Operand">
/// A number or a member; for a branch the place of its target, and for a variable its slot.
/// </param>
internal readonly record struct Instruction(OpCode Code, object? Operand = null);

/// <summary>
/// A method's IL, with each instruction in its one long form. Arguments and locals are numbered together as slots,
/// arguments first, and all are reached by the instructions for locals.
/// </summary>
internal sealed class Listing
{
    private readonly UInt128[] live;
    private readonly bool[] isTarget;

    public Listing(MethodBase method)
    {
        var owner = method.DeclaringType!;
        Type[] receiver = method.IsStatic ? [] : [owner.IsValueType ? owner.MakeByRefType() : owner];
        Arguments = [.. receiver, .. Array.ConvertAll(method.GetParameters(), parameter => parameter.ParameterType)];
        Slots = [.. Arguments, .. method.GetMethodBody()!.LocalVariables.Select(local => local.LocalType)];
        Code = new IlReader(method, Arguments.Length).ReadAll();
        isTarget = new bool[Code.Length];
        foreach (var instruction in Code)
        {
            Array.ForEach(TargetsOf(instruction), target => isTarget[target] = true);
        }

        live = FindLiveSlots();
        KeepsNumber = new bool[Slots.Length];
        for (var slot = 0; slot < Slots.Length; slot++)
        {
            var stores = Count(OpCodes.Stloc, slot) + (slot < Arguments.Length ? 1 : 0);
            KeepsNumber[slot] = Count(OpCodes.Ldloca, slot) == 0 && (stores == 1 || IsCounter(slot));
        }
    }

    public Instruction[] Code { get; }
    public Type[] Arguments { get; }
    public Type[] Slots { get; }

    /// <summary>
    /// The slots in which a known number is worth following: those that are set once, and the counters of loops.
    /// Following a flag or a sum would copy the code after it for each value.
    /// </summary>
    public bool[] KeepsNumber { get; }

    public bool IsTarget(int place) => isTarget[place];

    /// <summary>Whether what a slot holds at this place can still be read.</summary>
    public bool IsLive(int place, int slot) => ((live[place] >> slot) & 1) != 0;

    private static int[] TargetsOf(Instruction instruction) => instruction.Code.OperandType switch
    {
        OperandType.InlineBrTarget => [(int)instruction.Operand!],
        OperandType.InlineSwitch => (int[])instruction.Operand!,
        _ => [],
    };

    private int Count(OpCode code, int slot)
    {
        var count = 0;
        for (var place = 0; place < Code.Length; place++)
        {
            count += Is(place, code, slot) ? 1 : 0;
        }

        return count;
    }

    private bool Is(int place, OpCode code, int operand) =>
        Code[place].Code == code && (int)Code[place].Operand! == operand;

    private bool IsCounter(int slot)
    {
        for (var place = 0; place + 3 < Code.Length; place++)
        {
            if (Is(place, OpCodes.Ldloc, slot) && Is(place + 1, OpCodes.Ldc_I4, 1)
                && Code[place + 2].Code == OpCodes.Add && Is(place + 3, OpCodes.Stloc, slot))
            {
                return true;
            }
        }

        return false;
    }

    private UInt128[] FindLiveSlots()
    {
        const int MostSlots = 128;
        if (Slots.Length > MostSlots)
        {
            throw new NotSupportedException("A method has too many variables.");
        }

        var slots = new UInt128[Code.Length + 1];
        for (var grew = true; grew;)
        {
            grew = false;
            for (var place = Code.Length - 1; place >= 0; place--)
            {
                var (code, operand) = Code[place];
                var goesOn = code.FlowControl is not (FlowControl.Branch or FlowControl.Return or FlowControl.Throw);
                var read = goesOn ? slots[place + 1] : 0;
                foreach (var target in TargetsOf(Code[place]))
                {
                    read |= slots[target];
                }

                if (code.OperandType == OperandType.InlineVar)
                {
                    var bit = UInt128.One << (int)operand!;
                    read = code == OpCodes.Stloc ? read & ~bit : read | bit;
                }

                grew |= read != slots[place];
                slots[place] = read;
            }
        }

        return slots;
    }
}
