namespace Gvglg.Hosting;

/// <summary>How a game's levels are named, as in Java GVGAI: <c>zelda_lvl0.txt</c> beside <c>zelda.txt</c>.</summary>
public static class LevelNames
{
    public static string Of(string game, int number) => $"{game}_lvl{number}";

    public static string FileOf(string game, int number) => Of(game, number) + ".txt";

    /// <summary>The path of a game's level, whether or not it exists.</summary>
    public static string Beside(string gamePath, int number) =>
        Path.Combine(Path.GetDirectoryName(gamePath) ?? "", FileOf(Path.GetFileNameWithoutExtension(gamePath), number));
}
