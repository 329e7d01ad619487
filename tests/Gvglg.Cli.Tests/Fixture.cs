namespace Gvglg.Cli.Tests;

/// <summary>The files of the first release, in <c>tests/Fixtures</c>.</summary>
internal static class Fixture
{
    public static string Game => PathOf("contest/orchard.txt");

    public static string PathOf(string name) => Repository.PathOf("tests", "Fixtures", "1.0", name);

    /// <summary>A copy, because opening a database may migrate it.</summary>
    public static ScratchFolder CopyOfContest()
    {
        var copy = new ScratchFolder();
        foreach (var file in Directory.EnumerateFiles(PathOf("contest"), "*", SearchOption.AllDirectories))
        {
            var target = copy.PathOf(Path.GetRelativePath(PathOf("contest"), file));
            Directory.CreateDirectory(Path.GetDirectoryName(target)!);
            File.WriteAllBytes(target, File.ReadAllBytes(file));
        }

        return copy;
    }
}
