namespace Gvglg.Sdk;

/// <summary>
/// Makes levels for any game. A generator has a public constructor <c>(GameDescription, ElapsedCpuTimer)</c> or one without arguments, and
/// is constructed anew for each level.
/// </summary>
public abstract class AbstractLevelGenerator
{
    /// <summary>The seed, options and budget of this run, and the way to report back. The constructor can use it too.</summary>
    protected GeneratorContext Context { get; } = GeneratorContext.Current;

    /// <summary>Makes a level before <paramref name="timer"/> runs out: its rows, one a line, or a whole level in the generated form.</summary>
    public abstract string GenerateLevel(GameDescription game, ElapsedCpuTimer timer);

    /// <summary>Characters of the level last made that add to the game's own mapping, or replace parts of it.</summary>
    public virtual IReadOnlyDictionary<char, IReadOnlyList<string>>? GetLevelMapping() => null;
}
