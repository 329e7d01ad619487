namespace Gvglg.Vgdl;

/// <summary>Finds the name that a misspelt one was meant to be.</summary>
public static class Suggestion
{
    private const int LongestName = 64;
    private const int MostEdits = 3;

    /// <summary>The known name that is closest to <paramref name="name"/>, or null when none is close.</summary>
    internal static string? For(string name, IEnumerable<string> known)
    {
        if (name.Length is 0 or > LongestName)
        {
            return null;
        }

        var allowed = Math.Clamp(name.Length / 3, 1, MostEdits);
        var (best, bestDistance) = ((string?)null, allowed + 1);
        foreach (var candidate in known)
        {
            if (candidate == name || candidate.Length > LongestName)
            {
                continue;
            }

            var distance = Distance(name.ToUpperInvariant(), candidate.ToUpperInvariant());
            if (distance > allowed && IsRearranged(name, candidate))
            {
                distance = allowed;
            }

            if (distance < bestDistance && distance < name.Length)
            {
                (best, bestDistance) = (candidate, distance);
            }
        }

        return best;
    }

    /// <summary><c>; did you mean 'x'?</c> to end a message with, or an empty string.</summary>
    public static string Hint(string name, IEnumerable<string> known) => For(name, known) is { } meant ? $"; did you mean '{meant}'?" : "";

    /// <summary>As <see cref="Hint"/>, but when no name is close it lists them all: <c>; there are a, b, c</c>.</summary>
    public static string HintOrList(string name, IEnumerable<string> known) =>
        Hint(name, known) is [_, ..] hint ? hint : $"; there are {string.Join(", ", known)}";

    // Two words in the wrong order: changeScore for scoreChange.
    private static bool IsRearranged(string a, string b) => a.Length == b.Length && (a + a).Contains(b, StringComparison.OrdinalIgnoreCase);

    // Edit distance, with a swap of neighbours as one edit.
    private static int Distance(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    cost[i, j] = i + j;
                    continue;
                }

                cost[i, j] = Math.Min(Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1, cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[a.Length, b.Length];
    }
}
