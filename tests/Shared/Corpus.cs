namespace Gvglg.Testing;

/// <summary>The games of the reference corpus.</summary>
internal static class Corpus
{
    /// <summary>The paths of the games in a folder such as <c>gridphysics</c>: the files that have a level 0 beside them.</summary>
    public static string[] GamesIn(string folder) =>
        [.. Directory.GetFiles(Reference.PathOf("corpus", folder), "*_lvl0.txt").Select(level => level.Replace("_lvl0.txt", ".txt"))
            .Where(File.Exists).Order()];
}
