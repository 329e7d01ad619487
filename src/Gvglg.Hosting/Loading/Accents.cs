using System.Text;

namespace Gvglg.Hosting;

/// <summary>
/// macOS stores the é of a file's name as an e and an accent, and finds the file by either spelling. Linux finds it
/// only by the one on disk, and a program's text has the other.
/// </summary>
/// <remarks><see cref="string.Normalize()"/> needs the system's Unicode data, which the tool does without.</remarks>
internal static class Accents
{
    // For each combining mark, the Latin letters that take it and what they become.
    private static readonly Dictionary<char, (string Plain, string Marked)> Letters = new()
    {
        ['\u0300'] = ("aeiou", "àèìòù"),
        ['\u0301'] = ("aeiouyclnrsz", "áéíóúýćĺńŕśź"),
        ['\u0302'] = ("aeioucghjswy", "âêîôûĉĝĥĵŝŵŷ"),
        ['\u0303'] = ("anoiu", "ãñõĩũ"),
        ['\u0304'] = ("aeiou", "āēīōū"),
        ['\u0306'] = ("aegiou", "ăĕğĭŏŭ"),
        ['\u0307'] = ("cegz", "ċėġż"),
        ['\u0308'] = ("aeiouy", "äëïöüÿ"),
        ['\u030A'] = ("au", "åů"),
        ['\u030B'] = ("ou", "őű"),
        ['\u030C'] = ("cdelnrstz", "čďěľňřšťž"),
        ['\u0326'] = ("st", "șț"),
        ['\u0327'] = ("cgklnrst", "çģķļņŗşţ"),
        ['\u0328'] = ("aeiu", "ąęįų"),
    };

    /// <summary>Joins each Latin letter and the accent after it into one character.</summary>
    public static string Compose(string text)
    {
        var composed = new StringBuilder(text.Length);
        foreach (var character in text)
        {
            if (composed.Length > 0 && Letters.TryGetValue(character, out var letters)
                && letters.Plain.IndexOf(char.ToLowerInvariant(composed[^1])) is >= 0 and var index)
            {
                var marked = letters.Marked[index];
                composed[^1] = char.IsUpper(composed[^1]) ? char.ToUpperInvariant(marked) : marked;
            }
            else
            {
                composed.Append(character);
            }
        }

        return composed.ToString();
    }
}
