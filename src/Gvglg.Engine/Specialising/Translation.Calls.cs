using System.Reflection;
using System.Reflection.Emit;

namespace Gvglg.Engine;

// Calls, which go to a version of the callee for what is known of their arguments.
internal sealed partial class Translation
{
    private void Call(OpCode code, MethodBase callee, bool isConstrained)
    {
        var hasReceiver = !callee.IsStatic && code != OpCodes.Newobj;
        var count = callee.GetParameters().Length + (hasReceiver ? 1 : 0);
        var receiver = hasReceiver ? stack[^count] : null;
        if (receiver is KnownAddress address)
        {
            // A struct's own methods leave its read-only fields alone.
            stack[^count] = address.Fields;
        }

        var passed = Array.ConvertAll(Top(count).ToArray(), operand => operand is KnownAddress ? null : operand);
        if (callee.IsConstructor)
        {
            Construct(code, callee, passed, receiver);
            return;
        }

        var target = (MethodInfo)callee;
        var isBound = code == OpCodes.Call || !target.IsVirtual;
        if (!isBound && receiver is KnownObject({ } instance) && !target.DeclaringType!.IsInterface)
        {
            (target, isBound) = (Specialiser.Resolve(target, instance), true);
        }

        var isOnNull = receiver is KnownObject(null);
        if (isBound && !isConstrained && !isOnNull && specialiser.Specialise(target, passed) is { } version)
        {
            CallVersion(version, count, target.ReturnType != typeof(void));
        }
        else
        {
            CallOriginal(code, callee, count, target.ReturnType != typeof(void));
        }
    }

    /// <summary>A constructor is called as it stands. Its version only tells which fields are known.</summary>
    private void Construct(OpCode code, MethodBase constructor, Known?[] passed, Known? receiver)
    {
        var isInPlace = code != OpCodes.Newobj;
        var fields = constructor.DeclaringType!.IsValueType
            ? specialiser.Specialise(constructor, [null, .. passed[(isInPlace ? 1 : 0)..]])?.Result
            : null;
        CallOriginal(code, constructor, passed.Length, returnsValue: false);
        if (!isInPlace)
        {
            stack.Add(fields);
        }
        else if (receiver is KnownAddress address)
        {
            slots[address.Slot] = fields;
        }
    }

    private void CallVersion(Residue version, int count, bool returnsValue)
    {
        var isResultPlain = version.Result is KnownNumber or KnownObject;
        if (version.DoesNothing && (isResultPlain || !returnsValue))
        {
            Discard(count);
        }
        else
        {
            Take(count);
            residue.Add(OpCodes.Call, version);
            if (isResultPlain)
            {
                residue.Add(OpCodes.Pop);
            }
        }

        if (isResultPlain)
        {
            Push(version.Result!);
        }
        else if (returnsValue)
        {
            stack.Add(version.Result);
        }
    }

    private void CallOriginal(OpCode code, MethodBase callee, int count, bool returnsValue)
    {
        var (parameters, owner) = (callee.GetParameters(), callee.DeclaringType!);
        var receivers = count - parameters.Length;
        Consume(count, index => index >= receivers ? parameters[index - receivers].ParameterType
            : owner.IsValueType ? owner.MakeByRefType() : owner);
        residue.Add(code, callee);
        if (returnsValue)
        {
            stack.Add(null);
        }
    }
}
