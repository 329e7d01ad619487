using Gvglg.Sdk;

namespace Gvglg.Evaluation;

/// <summary>One run of the paper's protocol: <c>humanlike</c> plays once, then <c>onestep</c> and <c>donothing</c> 50 times each for as many moves.</summary>
internal sealed record ProtocolRun(Play Humanlike, IReadOnlyList<Play> OneStep, IReadOnlyList<Play> Idle, FitnessTerms Fitness)
{
    public IEnumerable<Play> Plays => [Humanlike, .. OneStep, .. Idle];

    public Check Length => PlayConstraints.Length(Plays);

    public Check Death => PlayConstraints.Idle("death", Idle, Humanlike.Moves);

    public static ProtocolRun PlayAll(GameDescription game, Playtest playtest) => Finish(game, playtest, playtest.Humanlike());

    /// <summary>Plays the rest of the protocol, once <c>humanlike</c> has set its length.</summary>
    public static ProtocolRun Finish(GameDescription game, Playtest playtest, Play humanlike)
    {
        // However soon humanlike's game ends, a short win and an early death must have time to show.
        List<Play> oneStep = [.. playtest.OneStep(Math.Max(humanlike.Moves, PlayConstraints.LeastSolutionLength - 1))];
        List<Play> idle = [.. playtest.DoNothing(Math.Max(humanlike.Moves, PlayConstraints.LeastIdleSurvival))];
        var lead = humanlike.Score - oneStep.Max(play => play.Moves > humanlike.Moves ? playtest.ScoreAfter(play, humanlike.Moves) : play.Score);
        return new ProtocolRun(humanlike, oneStep, idle, FitnessTerms.Of(game.Analyzer, lead, playtest.CountUniqueEvents(humanlike)));
    }
}
