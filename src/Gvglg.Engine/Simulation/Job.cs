namespace Gvglg.Engine;

/// <summary>A piece of a tick that is skipped unless its bit is set: one type's turn, or one check for collisions.</summary>
internal abstract class Job
{
    private const int Bits = 64;

    /// <returns>Whether to run again next tick even if nothing but its own work happens.</returns>
    public abstract bool Run(State state);

    /// <summary>The bit of the job at this place in the order. Beyond 64 jobs, neighbours share one.</summary>
    public static ulong BitFor(int place, int jobs) => 1UL << (jobs <= Bits ? place : (int)((long)place * Bits / jobs));
}

/// <summary>What runs when any of some bits is set.</summary>
/// <param name="IsShared">It is several jobs, of which a later one may make an earlier one due.</param>
internal sealed record Slot(ulong Bits, Job Job, bool IsShared = false)
{
    /// <summary>Joins neighbours that share a bit.</summary>
    public static Slot[] Schedule(IEnumerable<Slot> slots)
    {
        var schedule = new List<Slot>();
        foreach (var slot in slots)
        {
            if (schedule is [.., var last] && last.Bits == slot.Bits)
            {
                var earlier = last.Job is Sequence sequence ? sequence.Jobs : [last.Job];
                schedule[^1] = new Slot(slot.Bits, new Sequence([.. earlier, slot.Job]), IsShared: true);
            }
            else
            {
                schedule.Add(slot);
            }
        }

        return [.. schedule];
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
