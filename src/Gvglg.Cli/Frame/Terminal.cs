using System.Runtime.InteropServices;
using System.Text;

namespace Gvglg.Cli;

/// <summary>The process's streams and Ctrl-C, or a test's stand-ins for them.</summary>
internal sealed class Terminal(TextWriter output, TextWriter error, Func<CancellationToken> listen)
{
    // Signal handlers last only while something refers to them.
    private static readonly List<IDisposable> Handlers = [];

    private CancellationToken? cancellation;

    public TextWriter Out => output;

    public TextWriter Error => error;

    /// <summary>A person reads standard output, not a pipe or a file.</summary>
    public bool IsOutInteractive { get; init; }

    /// <summary>Progress may redraw its line.</summary>
    public bool IsErrorInteractive { get; init; }

    public bool AllowsColour { get; init; }

    public bool OutHasColour => IsOutInteractive && AllowsColour;

    public bool ErrorHasColour => IsErrorInteractive && AllowsColour;

    public CancellationToken Cancellation => cancellation ??= listen();

    public static Terminal OfProcess()
    {
        if (OperatingSystem.IsWindows() && !Console.IsOutputRedirected)
        {
            Console.OutputEncoding = Encoding.UTF8;
        }

        var terminal = new Terminal(Open(Console.OpenStandardOutput()), Open(Console.OpenStandardError()), ListenForInterrupt)
        {
            IsOutInteractive = !Console.IsOutputRedirected,
            IsErrorInteractive = !Console.IsErrorRedirected,
            AllowsColour = string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")) && Environment.GetEnvironmentVariable("TERM") != "dumb",
        };

        // What a competitor's code prints must not get between the results.
        Console.SetOut(terminal.Error);
        return terminal;
    }

    // The console's streams drop what is written to a closed pipe, so 'gvglg ... | head' ends quietly.
    private static TextWriter Open(Stream stream) =>
        TextWriter.Synchronized(new StreamWriter(stream, new UTF8Encoding(false), bufferSize: 16 * 1024) { AutoFlush = true, NewLine = "\n" });

    private static CancellationToken ListenForInterrupt()
    {
        var source = new CancellationTokenSource();
        Handlers.Add(source);
        Handlers.Add(PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt));
        Handlers.Add(PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt));
        return source.Token;

        // The first signal asks the command to finish; a second ends the process.
        void Interrupt(PosixSignalContext signal)
        {
            signal.Cancel = !source.IsCancellationRequested;
            _ = source.CancelAsync();
        }
    }
}
