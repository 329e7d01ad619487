using System.Diagnostics;
using System.Threading.Channels;
using Gvglg.Cli.Reports;
using Gvglg.Competition.Sandboxing;

namespace Gvglg.Cli.Tests;

internal sealed class TerminalTests
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    [Test]
    [Platform(Exclude = "Win", Reason = "Windows cannot tell that a pipe's reader has gone without writing to it.")]
    public async Task APackStopsWhenItsReaderHasGone()
    {
        // Ten thousand levels, each of which searches for a tenth of a second.
        var command = Installation.Current.Command("generate", "zelda", "--time", "100ms", "--count", "10000", "--seed", "1", "--no-report");
        using var process = Process.Start(new ProcessStartInfo(command[0], command[1..]) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        try
        {
            var errors = process.StandardError.ReadToEndAsync();
            Assert.That(await process.StandardOutput.ReadLineAsync(), Does.Contain("level 1 of 10000"));
            process.StandardOutput.Close();
            await process.WaitForExitAsync().WaitAsync(Patience);
            Assert.That(process.ExitCode, Is.Zero, await errors);
        }
        finally
        {
            process.Kill();
        }
    }

    [Test]
    public async Task SilentWorkShowsItsTimeOnATerminalAndLeavesNoLine()
    {
        using var screen = new Screen();
        var terminal = new Terminal(TextWriter.Null, screen, () => default) { IsErrorInteractive = true };
        using (new StatusLine(new Call(Dispatcher.Root([]).Parse([]), terminal), "waiting"))
        {
            Assert.That(await screen.Written.Reader.ReadAsync().AsTask().WaitAsync(Patience), Does.Match(@"^\r\e\[Kwaiting: \d+s$"));
        }

        screen.Written.Writer.Complete();
        Assert.That(await screen.Written.Reader.ReadAllAsync().LastAsync(), Is.EqualTo("\r\e[K"));
    }

    [Test]
    public void CtrlCEndsAComparisonOfPresets()
    {
        var outcome = CommandLine.Run(["sketch", "presets", "--compare", "1000", "--json"], onTerminal: false, new CancellationToken(canceled: true));
        Assert.That(outcome.Json.GetProperty("presets").GetArrayLength(), Is.Zero, outcome.Error);
    }

    private sealed class Screen : StringWriter
    {
        public Channel<string?> Written { get; } = Channel.CreateUnbounded<string?>();

        public override void Write(string? value) => Written.Writer.TryWrite(value);
    }
}
