using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;

namespace Gvglg.Engine;

/// <summary>Turns residues into machine code, in an assembly that is unloaded with its game.</summary>
internal sealed class Emitter
{
    private const MethodAttributes Static = MethodAttributes.Public | MethodAttributes.Static;

    private readonly TypeBuilder type;
    private readonly Dictionary<Residue, MethodBuilder> methods = [];
    private readonly Dictionary<KnownObject, FieldBuilder> constants = [];

    // Callees before their callers, which can then call them directly.
    private readonly List<MethodBuilder> notInlined = [];

    private Emitter()
    {
        var assembly = AssemblyBuilder.DefineDynamicAssembly(
            new AssemblyName("Gvglg.Specialised"), AssemblyBuilderAccess.RunAndCollect);
        var seesPrivates = typeof(IgnoresAccessChecksToAttribute).GetConstructors()[0];
        var engine = typeof(Emitter).Assembly.GetName().Name;
        assembly.SetCustomAttribute(new CustomAttributeBuilder(seesPrivates, [engine]));
        type = assembly.DefineDynamicModule("Gvglg.Specialised").DefineType("Specialised", TypeAttributes.Sealed);
    }

    /// <summary>Compiles a method and all that it calls, so that no step has to wait for that.</summary>
    public static TDelegate Emit<TDelegate>(Residue root) where TDelegate : Delegate
    {
        var emitter = new Emitter();
        var entry = emitter.Define(root, isEntry: true);
        var finished = emitter.type.CreateType();
        foreach (var (constant, field) in emitter.constants)
        {
            finished.GetField(field.Name)!.SetValue(null, constant.Value);
        }

        foreach (var method in emitter.notInlined)
        {
            RuntimeHelpers.PrepareMethod(finished.Module.ModuleHandle.ResolveMethodHandle(method.MetadataToken));
        }

        return finished.GetMethod(entry.Name)!.CreateDelegate<TDelegate>(finished);
    }

    /// <summary>The runtime inlines into a method in proportion to its length, so this gives it its true one.</summary>
    private static void Pad(ILGenerator il, int size)
    {
        // Far below the length at which the runtime would give up optimising.
        const int MostPadding = 4_000;
        for (var count = Math.Min(size, MostPadding); count > 0; count--)
        {
            il.Emit(OpCodes.Nop);
        }
    }

    /// <param name="isEntry">
    /// It takes an unused object first, because a delegate that is bound to one is quicker.
    /// </param>
    private MethodBuilder Define(Residue residue, bool isEntry = false)
    {
        if (methods.TryGetValue(residue, out var method))
        {
            return method;
        }

        var parameters = isEntry ? [residue.AddSlot(typeof(object)), .. residue.Parameters] : residue.Parameters;
        var original = (MethodInfo)residue.Original;
        methods[residue] = method = type.DefineMethod(
            $"{original.DeclaringType!.Name}_{original.Name}_{methods.Count}",
            Static,
            original.ReturnType,
            Array.ConvertAll(parameters, slot => residue.Slots[slot]));
        var isInlined = residue.IsInlined && !isEntry;
        method.SetImplementationFlags(
            isInlined ? MethodImplAttributes.AggressiveInlining : MethodImplAttributes.NoInlining);
        method.InitLocals = false;
        var il = method.GetILGenerator();
        if (!isInlined)
        {
            Pad(il, residue.Size);
        }

        new Body(this, residue, parameters, il).Write();
        if (!isInlined)
        {
            notInlined.Add(method);
        }

        return method;
    }

    private FieldBuilder FieldFor(KnownObject constant)
    {
        if (!constants.TryGetValue(constant, out var field))
        {
            const FieldAttributes Shared = FieldAttributes.Public | FieldAttributes.Static;
            field = type.DefineField($"constant{constants.Count}", constant.Value!.GetType(), Shared);
            constants.Add(constant, field);
        }

        return field;
    }

    private sealed class Body(Emitter emitter, Residue residue, int[] parameters, ILGenerator il)
    {
        private readonly LocalBuilder?[] locals = new LocalBuilder?[residue.Slots.Count];
        private readonly Dictionary<Landing, Label> labels = [];

        public void Write()
        {
            foreach (var (code, operand) in residue.Code)
            {
                Write(code, operand);
            }
        }

        private void Write(OpCode code, object? operand)
        {
            switch (operand)
            {
                case null: il.Emit(code); break;
                case Landing landing when code == OpCodes.Nop: il.MarkLabel(LabelOf(landing)); break;
                case Landing landing: il.Emit(code, LabelOf(landing)); break;
                case Landing[] cases: il.Emit(code, Array.ConvertAll(cases, LabelOf)); break;
                case int slot when code.OperandType == OperandType.InlineVar: WriteVariable(code, slot); break;
                case int number: il.Emit(code, number); break;
                case long number: il.Emit(code, number); break;
                case float number: il.Emit(code, number); break;
                case double number: il.Emit(code, number); break;
                case string text: il.Emit(code, text); break;
                case KnownObject constant: il.Emit(code, emitter.FieldFor(constant)); break;
                case Residue callee: il.Emit(code, emitter.Define(callee)); break;
                case FieldInfo field: il.Emit(code, field); break;
                case MethodInfo method: il.Emit(code, method); break;
                case ConstructorInfo constructor: il.Emit(code, constructor); break;
                default: il.Emit(code, (Type)operand); break;
            }
        }

        private void WriteVariable(OpCode code, int slot)
        {
            if (Array.IndexOf(parameters, slot) is >= 0 and var place)
            {
                var ofArgument = code == OpCodes.Ldloc ? OpCodes.Ldarg
                    : code == OpCodes.Stloc ? OpCodes.Starg : OpCodes.Ldarga;
                il.Emit(ofArgument, (short)place);
            }
            else
            {
                il.Emit(code, locals[slot] ??= il.DeclareLocal(residue.Slots[slot]));
            }
        }

        private Label LabelOf(Landing landing) =>
            labels.TryGetValue(landing, out var label) ? label : labels[landing] = il.DefineLabel();
    }
}
