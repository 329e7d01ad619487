namespace Gvglg.Engine;

/// <summary>A piece of a tick that is skipped unless its bit is set: one type's turn, or one check for collisions.</summary>
internal abstract class Job
{
    private const int Bits = 64;

    /// <returns>Whether to run again next tick even if nothing else happens.</returns>
    public abstract bool Run(State state);

    /// <summary>The bit of the job at this place in the order. Beyond 64 jobs, neighbours share one.</summary>
    public static ulong BitFor(int place, int jobs) => 1UL << (jobs <= Bits ? place : (int)((long)place * Bits / jobs));

    /// <summary>A job for each bit.</summary>
    public static Job[] Schedule(IEnumerable<(ulong Bit, Job Job)> jobs)
    {
        var schedule = new Job[Bits];
        Array.Fill(schedule, Sequence.Empty);
        foreach (var (bit, job) in jobs)
        {
            ref var slot = ref schedule[System.Numerics.BitOperations.TrailingZeroCount(bit)];
            slot = slot == Sequence.Empty ? job : new Sequence(slot is Sequence earlier ? [.. earlier.Jobs, job] : [slot, job]);
        }

        return schedule;
    }

    private sealed class Sequence(Job[] jobs) : Job
    {
        public static readonly Sequence Empty = new([]);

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
