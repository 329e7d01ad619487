using static Gvglg.Vgdl.Field;
using static Gvglg.Vgdl.FieldTraits;

namespace Gvglg.Vgdl;

internal static partial class EffectTable
{
    private static void AddKilling(Table<EffectMeaning> table)
    {
        var resource = Sprite("resource", "The resource.", Named);
        var limit = Int("limit", "0", "The amount.");
        var speed = Number("limspeed", "1", "The speed, relative to the second.");
        var kills = new EffectMeaning { Kills = Party.First };
        var killsOnMeeting = OnBoth with { Kills = Party.First };
        var killsByApproach = killsOnMeeting with { When = Circumstance.Approach };

        table.Add("killSprite", "Kills the first.", _ => kills);
        table.Add("killBoth", "Kills both.", _ => OnBoth with { Kills = Party.Both });
        table.Add("killAll", "Kills all sprites of a type.", rule => Anywhere with { KillsAll = rule.Name("stype") },
            Sprite("stype", "Exactly this type, not its children.", Named));
        table.Add("killIfAlive", "Kills the first unless the second has died in this tick.",
            _ => killsOnMeeting with { When = Circumstance.SecondIsAlive });
        table.Add("killIfHasLess", "Kills the first if it holds at most an amount.",
            rule => kills with { Needs = AtMost(Party.First, rule) },
            resource, limit);
        table.Add("killIfHasMore", "Kills the first if it holds at least an amount.",
            rule => kills with { Needs = AtLeast(Party.First, rule) },
            resource, limit);
        table.Add("killIfOtherHasMore", "Kills the first if the second holds at least an amount.",
            rule => killsOnMeeting with
            {
                Needs = AtLeast(Party.Second, rule),
                Changes = Price(Party.Second, rule, rule.Flag("subtract") ? rule.Int("limit") : 0),
            },
            Sprite("resource", "The resource.", Required), limit, Flag("subtract", "The second pays the amount."));
        table.Add("killIfFromAbove", "Kills the first if the second came down on it.",
            _ => killsOnMeeting with { When = Circumstance.FromAbove });
        table.Add("killIfFrontal", "Kills the first if it stood still or they met head-on.", _ => killsByApproach);
        table.Add("killIfNotFrontal", "Kills the first if it stood still or they did not meet head-on.",
            _ => killsByApproach);
        table.Add("killIfSlow", "Kills the first if it is slower than a speed.", _ => killsByApproach, speed);
        table.Add("killIfFast", "Kills the first if it is faster than a speed.", _ => killsByApproach, speed);
        table.Add("killIfNotUpright", "Kills the first unless it points up.",
            _ => kills with { When = Circumstance.Approach });
        table.Add("killIfScoreNegative", "Kills the first if the score is below 0. Java GVGAI lacks it.",
            _ => kills with { When = Circumstance.Score });
    }
}
