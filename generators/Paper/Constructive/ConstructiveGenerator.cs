using Gvglg.Sdk;

namespace Gvglg.Generators;

/// <summary><c>constructive</c>, from section 4.2 of Khalifa et al. (2016): walls, the avatar, and then each kind of sprite where its role suggests.</summary>
[GeneratorOption("width", LevelSize.WidthHelp)]
[GeneratorOption("height", LevelSize.HeightHelp)]
public sealed class ConstructiveGenerator : AbstractLevelGenerator
{
    /// <inheritdoc/>
    public override string GenerateLevel(GameDescription game, ElapsedCpuTimer timer)
    {
        var random = new Random(Context.Seed);
        var empty = new LevelSize(game, Context.Options).Draw(random, 0.75, 1.5);
        return new Construction(game, empty, CoverPlan.ByPriority(game.Analyzer, random), random).Build().ToString();
    }
}
