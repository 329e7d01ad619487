using System.Runtime.CompilerServices;
using Gvglg.Vgdl;

namespace Gvglg.Engine;

/// <summary>The turn of all sprites of one type that no player controls.</summary>
internal abstract class Behaviour(SpriteType type) : Job
{
    protected SpriteType Type { get; } = type;

    /// <summary>The types that it can spawn.</summary>
    public virtual int[] Makes => [];

    /// <summary>The types whose sprites it looks for.</summary>
    public virtual int[] Seeks => [];

    /// <summary>Whether what it draws from the dice can change what it does.</summary>
    public virtual bool IsRandom => false;

    public static Behaviour For(SpriteType type, Rulebook rules) => type.Definition.Class switch
    {
        SpriteClass.Flicker or SpriteClass.OrientedFlicker => new Flickering(type),
        SpriteClass.Spreader => new Spreading(type),
        SpriteClass.RandomMissile => new RandomFlight(type),
        SpriteClass.RandomNPC or SpriteClass.RandomInertial => new Wandering(type),
        SpriteClass.Chaser or SpriteClass.Fleeing => new Chasing(type, rules, needsSight: false),
        SpriteClass.LOSChaser => new Chasing(type, rules, needsSight: true),
        SpriteClass.PathChaser => new PathChasing(type, rules),
        SpriteClass.AlternateChaser or SpriteClass.RandomAltChaser => new AlternateChasing(type, rules),
        SpriteClass.PathAltChaser or SpriteClass.RandomPathAltChaser => new Pursuing(type, rules),
        SpriteClass.Walker => new Pacing(type),
        SpriteClass.WalkerJumper => new Hopping(type),
        SpriteClass.SpawnPoint or SpriteClass.Bomber or SpriteClass.SpawnPointMultiSprite => new Spawning(type),
        SpriteClass.RandomBomber => new WanderingSpawning(type),
        SpriteClass.BomberRandomMissile => new RandomSpawning(type, rules),
        _ => new Drifting(type),
    };

    /// <summary>Whether the limits allow each of this type's sprites a look through so many things.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected bool MayHunt(State state, int things) =>
        state.MaySearch(things, state.GroupOf(Type.Id).Count, Overrun.Hunt, Type.Id);

    /// <summary>Runs down a sprite's time to live, if it has one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void Age(State state, ref Sprite sprite)
    {
        if (Type.Ages && sprite.TimeToLive >= 0 && sprite.TimeToLive-- == 0)
        {
            state.Remove(Type, ref sprite);
        }
    }
}
