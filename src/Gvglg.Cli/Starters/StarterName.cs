using System.Text.RegularExpressions;
using Gvglg.Vgdl;

namespace Gvglg.Cli.Starters;

/// <summary>What a new folder's name becomes in its files.</summary>
/// <param name="Stem">For the names of files. It needs no quotes in a shell, in JSON or in a project.</param>
/// <param name="Identifier">For the name of a class.</param>
internal sealed partial record StarterName(string Stem, string Identifier)
{
    private const int Longest = 64;

    // Windows allows none of the first seven in a name, and MSBuild misreads the rest in a path.
    private const string Forbidden = "<>:\"|?*\\;%";

    /// <exception cref="InputException">The name would not work on every system.</exception>
    public static StarterName Of(string folderName)
    {
        var stem = Separators().Replace(folderName, "-").Trim('-');
        var fault = folderName.Any(c => Forbidden.Contains(c) || char.IsControl(c)) ? $"it may hold none of {string.Join(' ', Forbidden.AsEnumerable())}"
            : !stem.Any(char.IsLetterOrDigit) ? "it needs a letter or a digit"
            : folderName.Length > Longest ? $"it may have {Longest} characters at most"
            : Device().IsMatch(folderName) || Device().IsMatch(stem) ? "Windows keeps it for a device"
            : null;
        return fault is null
            ? new StarterName(stem, string.Concat(stem.Split(['-', '_'], StringSplitOptions.RemoveEmptyEntries).Select(Capitalised)))
            : throw new InputException($"'{Diagnostic.Printable(folderName)}' will not do as a name: {fault}.");
    }

    /// <summary>A name for the class that <paramref name="code"/> calls <c>My</c> + <paramref name="kind"/>, which hides nothing that the code uses.</summary>
    public string ClassIn(string code, string kind)
    {
        var name = char.IsLetter(Identifier[0]) ? Identifier : kind + Identifier;
        while (name != $"My{kind}" && Regex.IsMatch(code, $@"\b{name}\b"))
        {
            name += kind;
        }

        return name;
    }

    public static string Capitalised(string word) => char.ToUpperInvariant(word[0]) + word[1..];

    [GeneratedRegex(@"[^\p{L}\p{Nd}_]+")]
    private static partial Regex Separators();

    [GeneratedRegex(@"^(con|prn|aux|nul|com\d|lpt\d)(\.|$)", RegexOptions.IgnoreCase)]
    private static partial Regex Device();
}
