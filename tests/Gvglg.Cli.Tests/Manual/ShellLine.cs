using System.CommandLine.Parsing;
using System.Text.RegularExpressions;

namespace Gvglg.Cli.Tests.Manual;

/// <summary>A command of the manual. Those that tests run keep to what every shell has: words, double quotes, a comment and <c>&gt; FILE</c>.</summary>
internal sealed record ShellLine(string[] Words, string? OutputFile)
{
    private static readonly string[] FromCheckout = ["dotnet", "run", "-c", "Release", "--project", "src/Gvglg.Cli", "--"];

    /// <summary>The arguments, if the program is gvglg.</summary>
    public string[]? Arguments => Words is ["gvglg", .. var rest] ? rest : Words.AsSpan().StartsWith(FromCheckout) ? Words[FromCheckout.Length..] : null;

    public static IEnumerable<ShellLine> Of(Listing listing)
    {
        var lines = listing.Text.Replace("\\\n", "", StringComparison.Ordinal).Split('\n');
        var typed = listing.Language switch
        {
            "sh" => lines,
            "console" => lines.Where(line => line.StartsWith("$ ", StringComparison.Ordinal)).Select(line => line[2..]),
            _ => [],
        };
        return typed.Select(Parse).Where(line => line.Words.Length > 0);
    }

    public static ShellLine Parse(string line)
    {
        string[] words = [.. CommandLineParser.SplitCommandLine(Regex.Replace(line, @"(^|\s)#.*", ""))];
        return words is [.. var command, ">", var file] ? new ShellLine(command, file) : new ShellLine(words, null);
    }

    public override string ToString() => string.Join(' ', Words);
}
