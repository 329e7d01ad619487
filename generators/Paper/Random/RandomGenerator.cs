using Gvglg.Sdk;

namespace Gvglg.Generators;

/// <summary><c>random</c>, from section 4.1 of Khalifa et al. (2016): a border, the avatar, one of every sprite, and then a scatter of any.</summary>
[GeneratorOption("width", LevelSize.WidthHelp)]
[GeneratorOption("height", LevelSize.HeightHelp)]
[GeneratorOption("fill", "the chance, 0 to 1, that a tile gets a sprite; 0.1 by default")]
public sealed class RandomGenerator : AbstractLevelGenerator
{
    /// <inheritdoc/>
    public override string GenerateLevel(GameDescription game, ElapsedCpuTimer timer)
    {
        var random = new Random(Context.Seed);
        var fill = Context.Options.GetNumber("fill", 0, 1) ?? 0.1;
        var sprites = game.Analyzer.PlaceableSprites;
        var level = new LevelSize(game, Context.Options).Draw(random, 1, 1.25);

        var free = level.FreeTiles();
        foreach (var sprite in game.Analyzer.StartingAvatars.Concat(sprites))
        {
            level.Place(random.Take(free), sprite);
        }

        foreach (var tile in free.Where(_ => sprites.Count > 0 && random.NextDouble() < fill))
        {
            level.Place(tile, random.Pick(sprites));
        }

        return level.ToString();
    }
}
