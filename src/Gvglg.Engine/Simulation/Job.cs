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
