using Gvglg.Vgdl;

namespace Gvglg.Evaluation.Difficulty;

/// <summary>The scenarios of the folder <c>scenarios</c>, by name.</summary>
public static class BundledScenarios
{
    /// <summary>Their names, the smallest first.</summary>
    public static IReadOnlyList<string> Names { get; } = ["warehouse", "zombies", "dungeon"];

    /// <summary>Reads one.</summary>
    /// <exception cref="InputException">None has that name.</exception>
    public static Scenario Load(string name) => ScenarioReader.Read(TextOf(name), name, Read);

    /// <summary>The text of the map that one names; null if it names none.</summary>
    /// <exception cref="InputException">None has that name.</exception>
    public static string? MapOf(string name) =>
        JsonField.Parse(TextOf(name), name).Optional("map") is { } file ? Read(file.Text()) : null;

    /// <summary>The JSON of one.</summary>
    /// <exception cref="InputException">None has that name.</exception>
    public static string TextOf(string name) => Names.Contains(name)
        ? Read($"{name}.json")
        : throw new InputException($"'{name}' is no bundled scenario; those are {string.Join(", ", Names)}");

    private static string Read(string file)
    {
        using var reader = new StreamReader(typeof(BundledScenarios).Assembly.GetManifestResourceStream($"scenarios/{file}")!);
        return reader.ReadToEnd();
    }
}
