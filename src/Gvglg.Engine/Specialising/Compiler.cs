using System.Runtime.CompilerServices;

namespace Gvglg.Engine;

/// <summary>
/// The one thread on which plans are specialised. No step waits for it, and nor does the end of the process.
/// It is started ahead of need, because asking for it from a step must not allocate.
/// </summary>
internal static class Compiler
{
    private const int UsualBacklog = 64;

    // A request stays here until it has been met.
    private static readonly Queue<Stepper> Requests = new(UsualBacklog);
    private static readonly Lazy<bool> IsRunning = new(TryStart);

    /// <summary>For benchmarks, which wait for this before they measure.</summary>
    public static bool IsIdle
    {
        get
        {
            lock (Requests)
            {
                return Requests.Count == 0;
            }
        }
    }

    public static void Start() => _ = IsRunning.Value;

    public static void Request(Stepper stepper)
    {
        lock (Requests)
        {
            if (IsRunning.Value)
            {
                Requests.Enqueue(stepper);
                Monitor.Pulse(Requests);
            }
        }
    }

    private static bool TryStart()
    {
        try
        {
            if (RuntimeFeature.IsDynamicCodeCompiled)
            {
                new Thread(Serve) { IsBackground = true, Name = "Gvglg compiler" }.UnsafeStart();
            }

            return RuntimeFeature.IsDynamicCodeCompiled;
        }
        catch (Exception failure) when (failure is OutOfMemoryException or ThreadStartException)
        {
            // A sandbox may have no thread to spare.
            return false;
        }
    }

    private static void Serve()
    {
        while (true)
        {
            ServeNext();
            lock (Requests)
            {
                Requests.Dequeue();
            }
        }
    }

    private static void ServeNext()
    {
        Stepper? stepper;
        lock (Requests)
        {
            while (!Requests.TryPeek(out stepper))
            {
                Monitor.Wait(Requests);
            }
        }

        try
        {
            stepper.SwitchToSpecialised();
        }
        catch (Exception)
        {
            // Whatever went wrong, the plain code plays the same game. The tests specialise without this net.
        }
    }
}
