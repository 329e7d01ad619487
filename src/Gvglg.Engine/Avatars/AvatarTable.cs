using Gvglg.Vgdl;
using static Gvglg.Sdk.GameAction;

namespace Gvglg.Engine;

/// <summary>Each avatar class's controls and actions.</summary>
internal static class AvatarTable
{
    private static GameAction[] Arrows => [Left, Right, Down, Up];

    public static AvatarControl? For(SpriteType type, Rulebook rules) => type.Definition.Class switch
    {
        SpriteClass.MovingAvatar => new AvatarControl(type, Arrows),
        SpriteClass.HorizontalAvatar => new AvatarControl(type, [Left, Right]),
        SpriteClass.VerticalAvatar => new AvatarControl(type, [Up, Down]),
        SpriteClass.NullAvatar => new AvatarControl(type, [Nil]),
        SpriteClass.OrientedAvatar => new FacingControl(type, Arrows),
        SpriteClass.MissileAvatar => new UnsteeredControl(type, Arrows),
        SpriteClass.OngoingAvatar => new OngoingControl(type, Arrows, null),
        SpriteClass.OngoingShootAvatar => new OngoingControl(type, [Use, .. Arrows], new Armoury(type, rules)),
        SpriteClass.OngoingTurningAvatar => new TrailControl(type, Arrows),
        SpriteClass.FlakAvatar => new FlakControl(type, [Use, Left, Right], rules),
        SpriteClass.ShootAvatar => new ShooterControl(type, [Use, .. Arrows], new Armoury(type, rules)),
        SpriteClass.ShootOnlyAvatar => new KeyboardControl(type, [Left, Up, Right, Down, Use], new Armoury(type, rules)),
        SpriteClass.AimedAvatar => new CannonControl(type, [Use, Down, Up], new Armoury(type, rules)),
        SpriteClass.SpaceshipAvatar => new SpaceshipControl(type, [Use, .. Arrows], new Armoury(type, rules)),
        SpriteClass.LanderAvatar => new LanderControl(type, Arrows),
        SpriteClass.CarAvatar => new CarControl(type, Arrows),
        SpriteClass.BirdAvatar => new BirdControl(type, [Use]),
        SpriteClass.PlatformerAvatar => new JumperControl(type, [Left, Right, Use]),
        SpriteClass.WizardAvatar => new BuilderControl(type, [Left, Right, Use, Up]),
        _ => null,
    };
}
