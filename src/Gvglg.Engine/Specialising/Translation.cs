using System.Reflection;
using System.Reflection.Emit;

namespace Gvglg.Engine;

/// <summary>
/// Runs through one method with what is known of its arguments, and writes down what cannot be done yet.
/// This part follows the branches; the others deal with values and with calls.
/// </summary>
internal sealed partial class Translation(
    Specialiser specialiser, MethodBase method, Listing listing, Known?[] arguments)
{
    private const int Finished = -1;

    private readonly Residue residue = new(method, listing, arguments);
    private readonly Dictionary<Situation, Landing> landings = [];
    private readonly HashSet<Landing> written = [];
    private readonly Stack<Path> waiting = [];
    private readonly List<Known?> results = [];

    // What is known on the path being followed.
    private Known?[] slots = [];
    private List<Known?> stack = [];
    private bool lastBranchWasOpen;

    public Residue Run()
    {
        slots = new Known?[listing.Slots.Length];
        for (var slot = 0; slot < arguments.Length; slot++)
        {
            Remember(slot, arguments[slot]);
        }

        Follow(0);
        while (waiting.TryPop(out var path))
        {
            if (written.Add(path.Landing))
            {
                (slots, stack, lastBranchWasOpen) = (path.Slots, path.Stack, true);
                residue.Add(OpCodes.Nop, path.Landing);
                Follow(path.Place);
            }
        }

        residue.Result = method.IsConstructor ? (landings.Count == 0 ? fieldsSet : null)
            : results.Distinct().Count() == 1 ? results[0] : null;
        return residue;
    }

    private void Follow(int place)
    {
        while (place != Finished)
        {
            specialiser.CountInstruction();
            place = Translate(place);
            if (place != Finished && listing.IsTarget(place) && !Arrive(place))
            {
                return;
            }
        }
    }

    /// <returns>The place to go on from.</returns>
    private int Translate(int place)
    {
        var (code, operand) = listing.Code[place];
        switch (code.FlowControl)
        {
            case FlowControl.Branch:
                ForgetWhatLoopChanges((int)operand!, place);
                return (int)operand;
            case FlowControl.Cond_Branch:
                return operand is int[] cases ? Switch(place, cases) : Branch(place, code, (int)operand!);
            case FlowControl.Return:
                Return();
                return Finished;
            case FlowControl.Call:
                var isConstrained = place > 0 && listing.Code[place - 1].Code == OpCodes.Constrained;
                Call(code, (MethodBase)operand!, isConstrained);
                return place + 1;
            default:
                Compute(code, operand);
                return code.FlowControl == FlowControl.Throw ? Finished : place + 1;
        }
    }

    /// <summary>Comes to a place where paths meet, and jumps to its translation if there is one.</summary>
    /// <returns>Whether it has yet to be translated.</returns>
    private bool Arrive(int place)
    {
        // The two values of a ?: would otherwise each get a copy of what follows.
        if (lastBranchWasOpen && stack is [.., KnownNumber or KnownField])
        {
            stack[^1] = null;
        }

        // Until the first open branch there is one path, which nothing can join but a loop.
        if (landings.Count == 0)
        {
            return true;
        }

        var path = PathTo(place);
        var isNew = written.Add(path.Landing);
        residue.Add(isNew ? OpCodes.Nop : OpCodes.Br, path.Landing);
        slots = path.Slots;
        return isNew;
    }

    private Path PathTo(int place)
    {
        var kept = new Known?[slots.Length];
        for (var slot = 0; slot < slots.Length; slot++)
        {
            kept[slot] = listing.IsLive(place, slot) ? slots[slot] : null;
        }

        var situation = new Situation(place, [.. kept, .. stack]);
        landings.TryAdd(situation, new Landing());
        return new Path(place, landings[situation], kept, [.. stack]);
    }

    private Landing Postpone(int place)
    {
        waiting.Push(PathTo(place));
        return waiting.Peek().Landing;
    }

    private int Branch(int place, OpCode code, int target)
    {
        var operands = OperandsOf(code);
        var outcome = Arithmetic.Apply(code.Name!, Top(operands));
        lastBranchWasOpen = outcome is null;
        if (outcome is not null)
        {
            Discard(operands);
            return outcome == 1 ? target : place + 1;
        }

        Consume(operands, _ => typeof(object));
        ForgetWhatLoopChanges(target, place);
        residue.Add(code, Postpone(target));
        return place + 1;
    }

    private int Switch(int place, int[] cases)
    {
        lastBranchWasOpen = stack[^1] is not KnownNumber;
        if (stack[^1] is KnownNumber(var value))
        {
            Discard(1);
            return (uint)value < cases.Length ? cases[value] : place + 1;
        }

        Consume(1, _ => typeof(int));
        residue.Add(OpCodes.Switch, Array.ConvertAll(cases, Postpone));
        return place + 1;
    }

    /// <summary>
    /// A loop whose test is known is unrolled. Any other must not be, so its counters become unknown.
    /// </summary>
    private void ForgetWhatLoopChanges(int start, int end)
    {
        for (var place = start; place < end; place++)
        {
            if (listing.Code[place] is { Operand: int slot, Code: var code } && code == OpCodes.Stloc)
            {
                slots[slot] = slots[slot] as KnownObject;
            }
        }
    }

    private void Return()
    {
        results.Add(stack is [not KnownAddress and var result] ? result : null);
        Consume(stack.Count, _ => typeof(object));
        residue.Add(OpCodes.Ret);
    }

    private sealed record Path(int Place, Landing Landing, Known?[] Slots, List<Known?> Stack);
}
