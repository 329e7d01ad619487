using System.Reflection;
using System.Reflection.Emit;

namespace Gvglg.Engine;

/// <summary>What is left of a method once all that is known has been worked out. It takes no known object.</summary>
internal sealed class Residue(MethodBase original, Listing listing, Known?[] arguments)
{
    // In instructions, with those of all that it inlines. Far beyond the second, the runtime stops optimising well.
    private const int LargestInlined = 120;
    private const int LargestInlinedOnRequest = 2_000;

    private static readonly OpCode[] Loads =
        [OpCodes.Ldloc, OpCodes.Ldloca, OpCodes.Ldc_I4, OpCodes.Ldc_I8, OpCodes.Ldc_R8, OpCodes.Dup];

    private static readonly OpCode[] Harmless =
        [.. Loads, OpCodes.Stloc, OpCodes.Pop, OpCodes.Nop, OpCodes.Ret, OpCodes.Ldsfld, OpCodes.Ldnull];

    public MethodBase Original => original;

    /// <summary>The slots that are passed to it.</summary>
    public int[] Parameters { get; } =
        [.. Enumerable.Range(0, arguments.Length).Where(slot => arguments[slot] is not KnownObject)];

    public List<Type> Slots { get; } = [.. listing.Slots];

    /// <summary>A <c>nop</c> marks the <see cref="Landing"/> that is its operand.</summary>
    public List<Instruction> Code { get; } = [];

    /// <summary>What it always returns. For a constructor, the fields that it sets.</summary>
    public Known? Result { get; set; }
    public int Size { get; private set; }

    /// <summary>Whether a call can be replaced by its <see cref="Result"/>.</summary>
    public bool DoesNothing { get; private set; } = true;

    public bool IsInlined => !Is(MethodImplAttributes.NoInlining)
        && Size <= (Is(MethodImplAttributes.AggressiveInlining) ? LargestInlinedOnRequest : LargestInlined);

    public void Add(OpCode code, object? operand = null)
    {
        Code.Add(new Instruction(code, operand));
        Size += operand is Residue { IsInlined: true } callee ? callee.Size : code == OpCodes.Nop ? 0 : 1;
        DoesNothing &= Array.IndexOf(Harmless, code) >= 0;
    }

    /// <summary>Drops the top of the stack, where it can by never loading it.</summary>
    public void AddPop()
    {
        if (Code.Count > 0 && Array.IndexOf(Loads, Code[^1].Code) >= 0)
        {
            Code.RemoveAt(Code.Count - 1);
            Size--;
        }
        else
        {
            Add(OpCodes.Pop);
        }
    }

    public int AddSlot(Type type)
    {
        Slots.Add(type);
        return Slots.Count - 1;
    }

    private bool Is(MethodImplAttributes flag) => (original.MethodImplementationFlags & flag) != 0;
}

/// <summary>A place in a <see cref="Residue"/> that can be jumped to.</summary>
internal sealed class Landing;
