using System.Net.Sockets;
using System.Runtime.InteropServices;
using System.Text;
using Spectre.Console;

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

    /// <summary>False once the reader of a pipe has gone, as <c>head</c> does.</summary>
    public Func<bool> IsOutRead { get; init; } = () => true;

    public bool OutHasColour => IsOutInteractive && AllowsColour;

    public bool ErrorHasColour => IsErrorInteractive && AllowsColour;

    public CancellationToken Cancellation => cancellation ??= listen();

    public static Terminal OfProcess()
    {
        var isSeen = !Console.IsOutputRedirected || !Console.IsErrorRedirected;
        var takesEscapes = OperatingSystem.IsWindows() ? isSeen && PrepareWindowsConsole() : Environment.GetEnvironmentVariable("TERM") != "dumb";
        var terminal = new Terminal(Open(Console.OpenStandardOutput()), Open(Console.OpenStandardError()), ListenForInterrupt)
        {
            IsOutInteractive = !Console.IsOutputRedirected,
            IsErrorInteractive = !Console.IsErrorRedirected && takesEscapes,
            IsOutRead = HasReader,
            AllowsColour = string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")) && takesEscapes,
        };

        // What a competitor's code prints must not get between the results.
        Console.SetOut(terminal.Error);
        return terminal;
    }

    // Asking Spectre.Console turns escape sequences on, where the console has them.
    private static bool PrepareWindowsConsole()
    {
        Console.OutputEncoding = Encoding.UTF8;
        var console = new AnsiConsoleOutput(Console.IsOutputRedirected ? Console.Error : Console.Out);
        return AnsiConsole.Create(new AnsiConsoleSettings { Out = console }).Profile.Capabilities.Ansi;
    }

    // A socket is the one thing in .NET that can poll a descriptor, and on Unix it takes a pipe's too.
    private static bool HasReader()
    {
        if (OperatingSystem.IsWindows())
        {
            return true;
        }

        using var output = new Socket(new SafeSocketHandle(1, ownsHandle: false));
        return !output.Poll(0, SelectMode.SelectError);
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
