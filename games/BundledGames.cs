using Gvglg.Vgdl;

namespace Gvglg.Games;

/// <summary>The games that come with Gvglg. Each is a folder of <c>NAME.txt</c> and <c>NAME_lvl0.txt</c> onwards, embedded here.</summary>
public static class BundledGames
{
    private const string LevelMark = "_lvl";

    private static readonly string[] Files = typeof(BundledGames).Assembly.GetManifestResourceNames();

    /// <summary>The games' names, in alphabetical order.</summary>
    public static IReadOnlyList<string> Names { get; } =
        [.. Files.Where(file => !file.Contains(LevelMark, StringComparison.Ordinal)).Order(StringComparer.Ordinal)];

    /// <summary>Whether a game of this name is bundled.</summary>
    public static bool Contains(string name) => Names.Contains(name);

    /// <summary>The game's VGDL.</summary>
    /// <exception cref="InputException">No game has this name.</exception>
    public static string GameText(string name) => Read(Known(name));

    /// <summary>The texts of the game's levels, easiest first.</summary>
    /// <exception cref="InputException">No game has this name.</exception>
    public static IReadOnlyList<string> LevelTexts(string name)
    {
        var prefix = Known(name) + LevelMark;
        return [.. Enumerable.Range(0, Files.Length).Select(number => prefix + number).TakeWhile(Files.Contains).Select(Read)];
    }

    /// <summary>For each of the game's levels, the text of an action log that wins it.</summary>
    /// <exception cref="InputException">No game has this name.</exception>
    public static IReadOnlyList<string> WinTexts(string name) =>
        [.. LevelTexts(name).Select((_, number) => Read($"{name}{LevelMark}{number}.actions"))];

    /// <summary>What the game is about, in one line: its first comment.</summary>
    /// <exception cref="InputException">No game has this name.</exception>
    public static string Summary(string name) => GameText(name).Split('\n').First(line => line.StartsWith('#'))[1..].Trim();

    private static string Known(string name) =>
        Contains(name) ? name : throw new InputException($"There is no bundled game '{name}'. The games are {string.Join(", ", Names)}.");

    private static string Read(string file)
    {
        using var reader = new StreamReader(typeof(BundledGames).Assembly.GetManifestResourceStream(file)!);
        return reader.ReadToEnd();
    }
}
