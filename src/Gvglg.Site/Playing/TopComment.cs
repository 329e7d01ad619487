using System.Text.RegularExpressions;
using Gvglg.Hosting;
using Gvglg.Vgdl;

namespace Gvglg.Site.Playing;

/// <summary>The comment above a game's rules, in which its author says what it is about.</summary>
internal sealed partial class TopComment
{
    private const int Longest = 2000;
    private const int LongestOpening = 160;

    public TopComment(string vgdl)
    {
        var lines = TextFile.Lines(vgdl).Select(line => line.Trim()).TakeWhile(line => line is [] or ['#', ..])
            .Select(line => line.Trim('#').Trim()).Where(line => line.Any(char.IsLetterOrDigit));
        Whole = PlainText.Line(string.Join(' ', lines), Longest);
        Opening = Whole.Length <= LongestOpening ? Whole
            : Sentences().Match(Whole[..LongestOpening]) is { Success: true } fitting ? fitting.Value
            : PlainText.Line(Whole, Whole.LastIndexOf(' ', LongestOpening) is > 0 and var end ? end : LongestOpening);
    }

    /// <summary>Empty if the game has none.</summary>
    public string Whole { get; }

    /// <summary>As much as fits under a heading.</summary>
    public string Opening { get; }

    [GeneratedRegex(@"^.*[.!?](?= )")]
    private static partial Regex Sentences();
}
