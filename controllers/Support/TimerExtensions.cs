using Gvglg.Sdk;

namespace Gvglg.Controllers;

internal static class TimerExtensions
{
    private const int StepsBetweenLooks = 128;
    private const int ReserveDivisor = 8;

    /// <summary>How many steps are safe to take before asking again. Of a time budget an eighth is kept back for finishing the move.</summary>
    public static long StepsLeft(this ElapsedCpuTimer timer) =>
        timer.RemainingSteps ?? (timer.Remaining.Ticks > timer.MaxTime.Ticks / ReserveDivisor ? StepsBetweenLooks : 0);
}
