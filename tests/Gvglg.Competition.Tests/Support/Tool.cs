using System.Diagnostics;
using Gvglg.Competition.Sandboxing;

namespace Gvglg.Competition.Tests;

/// <summary><c>gvglg</c> as a process of its own, for tests that kill it or change its environment.</summary>
internal sealed class Tool : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);

    private readonly Process process;
    private readonly Task<string> output, error;

    // A killed tool cannot clear its workspace.
    private readonly ScratchFolder temporary = new();

    public Tool(string[] arguments, Action<ProcessStartInfo>? adjust = null, Installation? installation = null)
    {
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(temporary.Root, File.GetUnixFileMode(temporary.Root) | UnixFileMode.OtherExecute);
        }

        var command = (installation ?? Installation.Current).Command(arguments);
        var start = new ProcessStartInfo(command[0], command[1..]) { RedirectStandardOutput = true, RedirectStandardError = true };
        start.Environment["TMPDIR"] = temporary.Root;
        adjust?.Invoke(start);
        process = Process.Start(start)!;
        (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
    }

    public List<int> Descendants => ProcessTree.Descendants(process.Id);

    /// <summary>A process that has ended but was not yet waited for has no command line.</summary>
    public static string CommandLineOf(int id)
    {
        try
        {
            return File.ReadAllText($"/proc/{id}/cmdline").Replace('\0', ' ');
        }
        catch (IOException)
        {
            return "";
        }
    }

    public static void WaitUntil(Func<bool> condition, string what)
    {
        for (var clock = Stopwatch.StartNew(); !condition(); Thread.Sleep(50))
        {
            Assert.That(clock.Elapsed, Is.LessThan(Patience), $"Gave up waiting until {what}.");
        }
    }

    public bool IsRunning(string command) => Descendants.Exists(id => CommandLineOf(id).StartsWith(command, StringComparison.Ordinal));

    public void WaitUntilRunning(string command) =>
        WaitUntil(() => process.HasExited ? throw new InvalidOperationException(error.Result) : IsRunning(command), $"'{command}' runs");

    /// <summary>Kills this one process, and gives it no chance to tidy up.</summary>
    public void Kill()
    {
        process.Kill();
        process.WaitForExit();
    }

    public Outcome Finish()
    {
        Assert.That(process.WaitForExit(Patience), "The tool did not end.");
        return new Outcome(process.ExitCode, output.Result, error.Result);
    }

    public void Dispose()
    {
        Kill();
        process.Dispose();
        temporary.Dispose();
    }
}
