using Gvglg.Vgdl;

namespace Gvglg.Sdk.Tests.Description;

internal static class SampleGames
{
    /// <summary>A sprite of each category and role, under names that give nothing away.</summary>
    public const string Crypt = """
        BasicGame
            SpriteSet
                slab > Immovable
                rock > Immovable
                gate > Door
                relic > Immovable
                coin > Resource limit=3
                urn > Passive
                dart > Missile orientation=UP
                tomb > SpawnPoint stype=shade prob=0.1
                undead >
                    shade > Chaser stype=hero cooldown=3
                    lich > BomberRandomMissile stypeMissile=ember,frost prob=0.1
                spell > Missile orientation=DOWN
                    ember > speed=0.5
                    frost > speed=0.25
                hero > ShootAvatar stype=dart
                    poor > color=GRAY
                    blessed > color=GOLD
            LevelMapping
                . > slab
                r > rock
                P > slab poor
                g > slab gate
                * > slab relic
                $ > slab coin
                u > slab urn
                t > slab tomb
                l > slab lich
            InteractionSet
                hero rock EOS > stepBack
                undead rock > stepBack
                poor gate > stepBack
                gate blessed > killSprite scoreChange=10
                poor relic > transformTo stype=blessed killSecond=True
                coin hero > collectResource scoreChange=2
                urn dart > spawn stype=coin
                urn dart > killBoth
                hero shade spell > killSprite scoreChange=-1
            TerminationSet
                SpriteCounter stype=gate win=True
                SpriteCounter stype=hero win=False
                SpriteCounterMore stype=undead limit=9 win=False
        """;

    /// <summary>The avatar wins by stepping onto the flag.</summary>
    public const string Walk = """
        BasicGame
            SpriteSet
                flag > Immovable
            LevelMapping
                f > flag
            InteractionSet
                avatar wall > stepBack
                flag avatar > killSprite scoreChange=1
            TerminationSet
                SpriteCounter stype=flag win=True
        """;

    public static GameDescription Describe(string vgdl) => new(GameDefinition.Parse(vgdl));

    /// <summary>A game of these sprites and rules, whose lines are separated by semicolons.</summary>
    public static GameDescription Compose(string sprites, string rules, string terminations = "Timeout limit=9 win=True", string mapping = "")
    {
        static string Section(string heading, string lines) => $"  {heading}\n{string.Concat(lines.Split("; ").Select(line => $"    {line}\n"))}";
        return Describe("BasicGame\n" + Section("SpriteSet", sprites) + Section("LevelMapping", mapping)
            + Section("InteractionSet", rules) + Section("TerminationSet", terminations));
    }
}
