using System.Net.Sockets;
using System.Runtime.InteropServices;

namespace Gvglg.Cli;

/// <summary>
/// Asks a long command to finish on Ctrl-C, on SIGTERM, and when the reader of its output has gone. A second signal
/// ends the process. So does a delay after SIGTERM or a closed pipe, where nobody is there to send one.
/// </summary>
internal static class Interruption
{
    // A little over the time that a generator has to hand in its best so far.
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(7);
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(200);

    private static readonly CancellationTokenSource Source = new();

    // Signal handlers last only while something refers to them.
    private static readonly List<IDisposable> Handlers = [];

    private static volatile bool isTerminated;

    public static CancellationToken Listen()
    {
        Handlers.Add(PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal));
        Handlers.Add(PosixSignalRegistration.Create(PosixSignal.SIGTERM, OnSignal));

        // A thread of its own, as the work may keep the whole pool busy.
        new Thread(Watch) { IsBackground = true }.Start();
        return Source.Token;
    }

    /// <summary>False once standard output is a pipe that nobody reads. Windows cannot tell.</summary>
    public static bool HasReader()
    {
        if (OperatingSystem.IsWindows() || !Console.IsOutputRedirected)
        {
            return true;
        }

        try
        {
            // A socket is the one thing in .NET that can poll a descriptor, and on Unix it takes a pipe's too.
            using var output = new Socket(new SafeSocketHandle(1, ownsHandle: false));
            return !output.Poll(0, SelectMode.SelectError);
        }
        catch (SocketException)
        {
            return true;
        }
    }

    private static void OnSignal(PosixSignalContext signal)
    {
        signal.Cancel = !Source.IsCancellationRequested;
        isTerminated |= signal.Signal == PosixSignal.SIGTERM;
        _ = Source.CancelAsync();
    }

    private static void Watch()
    {
        do
        {
            Thread.Sleep(PollInterval);
        }
        while (!isTerminated && (Source.IsCancellationRequested || HasReader()));

        _ = Source.CancelAsync();
        Thread.Sleep(Grace);
        Environment.Exit(ExitCode.Interrupted);
    }
}
