using System.Runtime.CompilerServices;

namespace Gvglg.Engine;

/// <summary>What runs when any of some bits is set.</summary>
/// <param name="IsShared">It is several jobs, of which a later one may make an earlier one due.</param>
internal sealed record Slot(ulong Bits, Job Job, bool IsShared = false);

/// <summary>Jobs in the order in which they run.</summary>
internal sealed class Schedule
{
    // A long schedule is mostly idle, so it is passed over in stretches of this many slots.
    private const int StretchLength = 8;
    private const int LongestUnbroken = 16;

    private readonly Stretch[] stretches;

    public Schedule(IEnumerable<Slot> slots)
    {
        var joined = JoinShared(slots);
        var length = joined.Count > LongestUnbroken ? StretchLength : LongestUnbroken;
        stretches = new Stretch[(joined.Count + length - 1) / length];
        for (var place = 0; place < stretches.Length; place++)
        {
            var start = place * length;
            stretches[place] = new Stretch([.. joined.GetRange(start, Math.Min(length, joined.Count - start))]);
        }
    }

    /// <summary>
    /// Runs the jobs whose bits are set. One that is made due by an earlier job runs in this tick, by a later job in
    /// the next.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void RunDue(State state, ref ulong due)
    {
        foreach (var stretch in stretches)
        {
            if (stretches.Length == 1 || (due & stretch.Bits) != 0)
            {
                stretch.RunDue(state, ref due);
            }
        }
    }

    private static List<Slot> JoinShared(IEnumerable<Slot> slots)
    {
        var joined = new List<Slot>();
        foreach (var slot in slots)
        {
            if (joined is [.., var last] && last.Bits == slot.Bits)
            {
                var earlier = last.Job is Sequence sequence ? sequence.Jobs : [last.Job];
                joined[^1] = new Slot(slot.Bits, new Sequence([.. earlier, slot.Job]), IsShared: true);
            }
            else
            {
                joined.Add(slot);
            }
        }

        return joined;
    }

    private sealed class Stretch
    {
        private readonly Slot[] slots;

        public Stretch(Slot[] slots)
        {
            this.slots = slots;
            Array.ForEach(slots, slot => Bits |= slot.Bits);
        }

        public ulong Bits { get; private set; }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void RunDue(State state, ref ulong due)
        {
            foreach (var slot in slots)
            {
                if ((due & slot.Bits) == 0)
                {
                    continue;
                }

                if (slot.IsShared)
                {
                    due &= ~slot.Bits;
                    var isDueAgain = slot.Job.Run(state);
                    due |= isDueAgain ? slot.Bits : 0;
                }
                else if (!slot.Job.Run(state))
                {
                    due &= ~slot.Bits;
                }
            }
        }
    }

    private sealed class Sequence(Job[] jobs) : Job
    {
        public Job[] Jobs => jobs;

        public override bool Run(State state)
        {
            var again = false;
            foreach (var job in jobs)
            {
                again |= job.Run(state);
            }

            return again;
        }
    }
}
