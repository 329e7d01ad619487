using Gvglg.Vgdl;

namespace Gvglg.Engine;

/// <summary>The code behind each effect of the language.</summary>
internal static class EffectFactory
{
    public static Effect For(int ruleIndex, InteractionDefinition definition, Rulebook rules) =>
        Create(ruleIndex, definition, rules).Declare(definition, rules.Definition);

    private static Effect Create(int ruleIndex, InteractionDefinition definition, Rulebook rules)
    {
        var arguments = definition.Arguments;
        return definition.Effect switch
        {
            EffectKind.KillSprite => new KillSprite(),
            EffectKind.KillBoth => new KillBoth(),
            EffectKind.KillAll => new KillAll(arguments),
            EffectKind.KillIfAlive => new KillIfAlive(),
            EffectKind.KillIfFromAbove => new KillIfFromAbove(),
            EffectKind.KillIfFrontal => new KillByApproach(headOn: true),
            EffectKind.KillIfNotFrontal => new KillByApproach(headOn: false),
            EffectKind.KillIfFast => new KillBySpeed(arguments, whenFast: true),
            EffectKind.KillIfSlow => new KillBySpeed(arguments, whenFast: false),
            EffectKind.KillIfNotUpright => new KillIfNotUpright(),
            EffectKind.KillIfScoreNegative => new KillIfScoreNegative(),
            EffectKind.KillIfHasLess => new KillByStock(new StockTest(arguments, rules, atLeast: false)),
            EffectKind.KillIfHasMore => new KillByStock(new StockTest(arguments, rules, atLeast: true)),
            EffectKind.KillIfOtherHasMore => new KillIfOtherHasMore(arguments, rules),

            EffectKind.StepBack => new StepBack(arguments),
            EffectKind.UndoAll => new UndoAll(arguments, rules),
            EffectKind.TurnAround => new TurnAround(),
            EffectKind.ReverseDirection => new ReverseDirection(),
            EffectKind.FlipDirection => new FlipDirection(),
            EffectKind.WrapAround => new WrapAround(arguments),
            EffectKind.BounceForward => new BounceForward(),
            EffectKind.PullWithIt => new PullWithIt(arguments, rules),
            EffectKind.TeleportToExit => new TeleportToExit(),
            EffectKind.AttractGaze => new AttractGaze(arguments),
            EffectKind.Align => new Align(arguments),

            EffectKind.WallStop => new WallStop(),
            EffectKind.WallBounce => new WallBounce(),
            EffectKind.WallReverse => new WallReverse(),
            EffectKind.BounceDirection => new BounceDirection(arguments),
            EffectKind.WaterPhysics => new WaterPhysics(),
            EffectKind.HalfSpeed => new HalfSpeed(),
            EffectKind.SetSpeedForAll => new ChangeAllSpeeds(arguments, rules, (_, value) => value),
            EffectKind.IncreaseSpeedToAll => new ChangeAllSpeeds(arguments, rules, (speed, value) => speed + value),
            EffectKind.DecreaseSpeedToAll => new ChangeAllSpeeds(arguments, rules, (speed, value) => Math.Max(0, speed - value)),

            EffectKind.CloneSprite => new CloneSprite(),
            EffectKind.Spawn => new SpawnOnFirst(arguments),
            EffectKind.SpawnBehind => new SpawnBySecond(arguments, Heading.None),
            EffectKind.SpawnAbove => new SpawnBySecond(arguments, Heading.Up),
            EffectKind.SpawnBelow => new SpawnBySecond(arguments, Heading.Down),
            EffectKind.SpawnLeft => new SpawnBySecond(arguments, Heading.Left),
            EffectKind.SpawnRight => new SpawnBySecond(arguments, Heading.Right),
            EffectKind.SpawnIfHasLess => new SpawnByStock(arguments, new StockTest(arguments, rules, atLeast: false), 0),
            EffectKind.SpawnIfHasMore => new SpawnByStock(arguments, new StockTest(arguments, rules, atLeast: true), arguments.Int("spend")),
            EffectKind.SpawnIfCounterSubTypes => new SpawnIfCounterSubTypes(arguments, rules),
            EffectKind.UpdateSpawnType => new UpdateSpawnType(arguments, rules),

            EffectKind.TransformTo => new TransformTo(arguments),
            EffectKind.TransformToAll => new TransformToAll(arguments),
            EffectKind.TransformIfCount => new TransformIfCount(arguments, rules),
            EffectKind.TransformToRandomChild => new TransformToRandomChild(arguments),
            EffectKind.TransformToSingleton => new TransformToSingleton(arguments),

            EffectKind.CollectResource => new CollectResource(),
            EffectKind.CollectResourceIfHeld => new CollectResourceIfHeld(arguments, rules),
            EffectKind.ChangeResource => new ChangeResource(arguments, rules),
            EffectKind.AddHealthPoints => new AddHealth(arguments, fillsUp: false),
            EffectKind.AddHealthPointsToMax => new AddHealth(arguments, fillsUp: true),
            EffectKind.SubtractHealthPoints => new SubtractHealth(arguments, rules),
            EffectKind.RemoveScore => new RemoveScore(arguments),

            EffectKind.ShieldFrom => new ShieldFrom(definition, rules),
            EffectKind.AddTimer => new AddTimer(rules.AddTimedRule(ruleIndex, definition, definition.Delayed!, null), arguments.Int("timer")),
            _ => throw new ArgumentOutOfRangeException(nameof(definition), definition.Effect, "The engine has no code for this effect."),
        };
    }
}
