using System.CommandLine;

namespace Gvglg.Cli;

/// <summary><c>--seed</c>.</summary>
internal sealed class SeedOption
{
    // Short enough to type again.
    private const int RandomSeeds = 1_000_000;

    private readonly Option<int> seed = new("--seed") { HelpName = "N", Description = "Makes the run repeatable. The default is random, and printed." };

    public SeedOption(Command command) => command.Add(seed);

    public bool IsGiven(Call call) => call.IsGiven(seed);

    /// <summary>The seed that was given, or a random one, which goes to standard error. Ask once.</summary>
    public int Get(Call call)
    {
        if (IsGiven(call))
        {
            return call.Get(seed);
        }

        var random = Random.Shared.Next(RandomSeeds);
        call.Error.WriteLine($"seed {random}");
        return random;
    }
}
