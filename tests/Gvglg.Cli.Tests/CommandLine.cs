using System.Text.Json;

namespace Gvglg.Cli.Tests;

/// <summary>Runs <c>gvglg</c> inside the test's process.</summary>
internal static class CommandLine
{
    /// <summary>With both streams going to pipes.</summary>
    public static CliResult Run(params string[] args) => Run(args, onTerminal: false, CancellationToken.None);

    /// <summary>As a person at a colour terminal would.</summary>
    public static CliResult RunOnTerminal(params string[] args) => Run(args, onTerminal: true, CancellationToken.None);

    /// <summary>With a token in place of Ctrl-C.</summary>
    public static CliResult Run(string[] args, bool onTerminal, CancellationToken interrupt)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };
        var terminal = new Terminal(TextWriter.Synchronized(output), TextWriter.Synchronized(error), () => interrupt)
        {
            IsOutInteractive = onTerminal,
            IsErrorInteractive = onTerminal,
            AllowsColour = true,
        };
        var exit = Dispatcher.Run(args, terminal);
        return new CliResult(exit, output.ToString(), error.ToString());
    }
}

internal sealed record CliResult(int Exit, string Out, string Error)
{
    public JsonElement Json => JsonElement.Parse(Out);
}
