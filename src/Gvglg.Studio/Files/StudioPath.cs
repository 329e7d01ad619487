using System.Text.RegularExpressions;
using Gvglg.Hosting;
using Gvglg.Vgdl;

namespace Gvglg.Studio.Files;

/// <summary>Which paths the studio will follow. The rules are those of every system at once, so that a folder can move between them.</summary>
internal static partial class StudioPath
{
    private const int LongestName = 100;
    private const int Deepest = 16;

    /// <summary>The full path of names joined by '/' under <paramref name="root"/>. None of them is a link, and the last need not exist.</summary>
    /// <exception cref="InputException">The path leads outside, or to what the studio leaves alone.</exception>
    public static string Resolve(string root, string path)
    {
        var names = path is [] ? [] : path.Split('/');
        var full = root;
        foreach (var name in names)
        {
            var fault = names.Length > Deepest ? "it is too deep" : FaultOf(name);
            full = Path.Join(full, name);
            if ((fault ?? (new FileInfo(full).LinkTarget is null ? null : "the studio follows no links")) is { } reason)
            {
                throw new InputException($"'{PlainText.Line(path, 2 * LongestName)}' will not do: {reason}.");
            }
        }

        return full;
    }

    public static bool Allows(FileSystemInfo item) => FaultOf(item.Name) is null && item.LinkTarget is null;

    private static string? FaultOf(string name) => name switch
    {
        "" or "." or ".." => "the studio stays inside its folder",
        ['.', ..] => "the studio leaves hidden files alone",
        { Length: > LongestName } => $"a name may have {LongestName} characters",
        _ when !PlainName().IsMatch(name) => "use letters, digits, spaces and . - _ + , ( ) in a name, and no space or dot at its ends",
        _ when DeviceName().IsMatch(name) => "Windows keeps that name for a device",
        _ when IsCompetitions(name) => "the studio leaves a competition's settings and entries alone",
        _ => null,
    };

    // Some file systems take 'ſ' for 's'. The database and the secret have extensions that no kind of file has.
    private static bool IsCompetitions(string name) => name.Replace('ſ', 's').Replace("ß", "ss", StringComparison.Ordinal).ToLowerInvariant()
        is "submissions" or "competition.json";

    [GeneratedRegex(@"\A(?! )[\p{L}\p{M}\p{Nd} ._+,()'&@#=!\[\]-]+(?<![ .])\z")]
    private static partial Regex PlainName();

    [GeneratedRegex(@"\A(CON|PRN|AUX|NUL|COM\d|LPT\d) *(\.|\z)", RegexOptions.IgnoreCase)]
    private static partial Regex DeviceName();
}
