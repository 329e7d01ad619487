using System.Globalization;
using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.InteropServices;

namespace Gvglg.Engine;

// Variables, fields and arithmetic. The new code's stack holds all that this one does, but for the known objects.
internal sealed partial class Translation
{
    private KnownField? fieldsSet;

    // The runtime names these by what they pop, such as Popref_popi.
    private static int OperandsOf(OpCode code) =>
        code.StackBehaviourPop == StackBehaviour.Pop0 ? 0 : code.StackBehaviourPop.ToString().Count('_') + 1;

    private static KnownField? FieldsOf(Known? value) =>
        value is KnownAddress(_, var fields) ? fields : value as KnownField;

    private ReadOnlySpan<Known?> Top(int count) => CollectionsMarshal.AsSpan(stack)[^count..];

    private void Compute(OpCode code, object? operand)
    {
        if (TryMove(code, operand) || TryRead(code, operand))
        {
            return;
        }

        var operands = OperandsOf(code);
        if (Arithmetic.Apply(code.Name!, Top(operands)) is { } result)
        {
            Discard(operands);
            Push(new KnownNumber(result));
            return;
        }

        if (code == OpCodes.Stfld && operand is FieldInfo { IsInitOnly: true } field
            && stack[^1] is KnownNumber or KnownObject)
        {
            fieldsSet = new KnownField(field, stack[^1]!, fieldsSet);
        }

        var isWrite = code.StackBehaviourPush == StackBehaviour.Push0;
        if (isWrite && operands > 1 && stack[^operands] is KnownObject)
        {
            throw new InvalidOperationException($"{method.Name} changes an object that should be constant.");
        }

        var takesIndex = code.Name!.StartsWith("ldelem", StringComparison.Ordinal);
        Consume(operands, _ => takesIndex ? typeof(int) : typeof(object));
        residue.Add(code, operand);
        if (!isWrite)
        {
            stack.Add(null);
        }
    }

    /// <summary>The instructions that only carry a value from one place to another.</summary>
    private bool TryMove(OpCode code, object? operand)
    {
        switch (code.Name, operand)
        {
            case ("ldc.i4", int number):
                Push(new KnownNumber(number));
                return true;
            case ("ldnull", _):
                Push(new KnownObject(null));
                return true;
            case ("ldloc", int slot):
                Load(slots[slot], code, slot);
                return true;
            case ("dup", _):
                Load(stack[^1], code, null);
                return true;
            case ("ldloca", int slot):
                TakeAddress(slot);
                return true;
            case ("stloc", int slot):
                Store(slot);
                return true;
            case ("pop", _):
                Discard(1);
                return true;
            default:
                return code == OpCodes.Nop;
        }
    }

    /// <summary>The instructions that look into something known.</summary>
    private bool TryRead(OpCode code, object? operand)
    {
        if (code == OpCodes.Ldfld && operand is FieldInfo field)
        {
            return TryReadField(field);
        }

        if (code == OpCodes.Isinst && operand is Type { IsValueType: false } type && stack[^1] is KnownObject tested)
        {
            stack[^1] = new KnownObject(type.IsInstanceOfType(tested.Value) ? tested.Value : null);
            return true;
        }

        return (code == OpCodes.Ldelem_Ref || code == OpCodes.Ldelem_I4 || code == OpCodes.Ldelem_U1)
            && Top(2) is [KnownObject(Array array), KnownNumber(var index)] && (uint)index < array.Length
            && TryReplace(2, array.GetValue(index), array.GetType().GetElementType()!);
    }

    private bool TryReadField(FieldInfo field)
    {
        if (FieldsOf(stack[^1])?.Find(field) is { } known)
        {
            Discard(1);
            Push(known);
            return true;
        }

        if (stack[^1] is KnownObject({ } owner))
        {
            return TryReplace(1, field.GetValue(owner), field.FieldType);
        }

        // Reading through an address changes nothing in the variable.
        stack[^1] = stack[^1] as KnownObject;
        return specialiser.ConstantIn(field) is { } constant && TryReplace(1, constant, field.FieldType);
    }

    /// <summary>Puts a value in the place of the operands that gave it, unless it is a struct.</summary>
    private bool TryReplace(int operands, object? value, Type type)
    {
        var kind = type.IsValueType ? Type.GetTypeCode(type) : TypeCode.Empty;
        var isNumber = kind is (>= TypeCode.Boolean and <= TypeCode.Int32) or TypeCode.UInt64 or TypeCode.Double;
        if (type.IsValueType && !isNumber)
        {
            return false;
        }

        Discard(operands);
        switch (kind)
        {
            case TypeCode.Empty:
                Push(new KnownObject(value));
                break;
            case TypeCode.UInt64:
                Load(null, OpCodes.Ldc_I8, (long)(ulong)value!);
                break;
            case TypeCode.Double:
                Load(null, OpCodes.Ldc_R8, value);
                break;
            default:
                Push(new KnownNumber(Convert.ToInt32(value, CultureInfo.InvariantCulture)));
                break;
        }

        return true;
    }

    private void Push(Known known) => Load(known, OpCodes.Ldc_I4, null);

    /// <summary>Pushes a value, by this instruction unless it is a known number or object.</summary>
    private void Load(Known? known, OpCode code, object? operand)
    {
        if (known is KnownNumber(var number))
        {
            residue.Add(OpCodes.Ldc_I4, number);
        }
        else if (known is not KnownObject)
        {
            residue.Add(code, operand);
        }

        stack.Add(known);
    }

    private void TakeAddress(int slot)
    {
        if (slots[slot] is KnownObject)
        {
            throw new InvalidOperationException($"{method.Name} takes the address of a constant.");
        }

        Load(new KnownAddress(slot, slots[slot] as KnownField), OpCodes.Ldloca, slot);
    }

    private void Store(int slot)
    {
        var value = stack[^1];
        if (value is KnownObject)
        {
            Discard(1);
        }
        else
        {
            Consume(1, _ => listing.Slots[slot]);
            residue.Add(OpCodes.Stloc, slot);
        }

        Remember(slot, value);
    }

    private void Remember(int slot, Known? value) =>
        slots[slot] = value is KnownAddress || (value is KnownNumber && !listing.KeepsNumber[slot]) ? null : value;

    /// <summary>Takes operands off the stack that the new code does not need.</summary>
    private void Discard(int count)
    {
        for (; count > 0; count--)
        {
            if (stack[^1] is not KnownObject)
            {
                residue.AddPop();
            }

            stack.RemoveAt(stack.Count - 1);
        }
    }

    /// <summary>Takes operands off the stack for an instruction that will be run, and so needs them all.</summary>
    /// <param name="typeOf">The type of an operand, should it have to make way for a known object below it.</param>
    private void Consume(int count, Func<int, Type> typeOf)
    {
        var operands = Take(count);
        var deepest = Array.FindIndex(operands, operand => operand is KnownObject);
        if (deepest < 0)
        {
            return;
        }

        var reloads = new Stack<Instruction>();
        for (var index = count - 1; index >= deepest; index--)
        {
            if (operands[index] is KnownObject constant)
            {
                reloads.Push(constant.Value is null ? new(OpCodes.Ldnull) : new(OpCodes.Ldsfld, constant));
            }
            else
            {
                reloads.Push(new Instruction(OpCodes.Ldloc, residue.AddSlot(typeOf(index))));
                residue.Add(OpCodes.Stloc, reloads.Peek().Operand);
            }
        }

        foreach (var (code, operand) in reloads)
        {
            residue.Add(code, operand);
        }
    }

    /// <summary>Pops operands. Whatever takes an address may overwrite the variable, so that is forgotten.</summary>
    private Known?[] Take(int count)
    {
        var operands = Top(count).ToArray();
        stack.RemoveRange(stack.Count - count, count);
        foreach (var operand in operands)
        {
            if (operand is KnownAddress address)
            {
                slots[address.Slot] = null;
            }
        }

        return operands;
    }
}
