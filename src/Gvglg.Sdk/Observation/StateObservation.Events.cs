using System.Collections.Immutable;
using System.Runtime.InteropServices;
using Gvglg.Engine;

namespace Gvglg.Sdk;

// Which rules fired. Recording costs time, so it is done only on request.
public sealed partial class StateObservation
{
    // Newest first. Immutable, so copies share it.
    private ImmutableStack<GameEvent>? history;
    private bool keepsHistory;
    private List<Firing>? spareJournal;
    private List<GameEvent>? lastEvents;

    /// <summary>Whether <see cref="LastEvents"/> is filled. Off at first; copies inherit it.</summary>
    public bool TrackEvents
    {
        get => state.Journal is not null;
        set
        {
            spareJournal?.Clear();
            state.Journal = value ? spareJournal ??= [] : null;
            keepsHistory &= value;
        }
    }

    /// <summary>Whether advancing adds to <see cref="EventsHistory"/>, which allocates. It implies <see cref="TrackEvents"/>; copies inherit it.</summary>
    public bool KeepHistory
    {
        get => keepsHistory;
        set
        {
            TrackEvents |= value;
            keepsHistory = value;
        }
    }

    /// <summary>Every rule that fired when this very state was last advanced, in order. Good until it is next changed.</summary>
    public ReadOnlySpan<GameEvent> LastEvents
    {
        get
        {
            if (state.Journal is not { Count: > 0 } journal)
            {
                return [];
            }

            (lastEvents ??= []).Clear();
            foreach (var firing in journal)
            {
                lastEvents.Add(Describe(firing));
            }

            return CollectionsMarshal.AsSpan(lastEvents);
        }
    }

    /// <summary>The collisions of avatars and of what they fired, oldest first, over the ticks played while <see cref="KeepHistory"/> was on.</summary>
    public IReadOnlyList<GameEvent> EventsHistory => history is null ? [] : [.. history.Reverse()];

    private GameEvent Describe(Firing firing)
    {
        var (first, second) = (firing.First, firing.Second);
        var (active, passive) = first.IsOfPlayer || !second.IsOfPlayer ? (first, second) : (second, first);
        var cause = !active.IsOfPlayer ? EventCause.Other
            : state.Plan.Types[active.Type].IsAvatar ? EventCause.Avatar : EventCause.FromAvatar;
        return new GameEvent(state.Now.Tick, firing.Rule, first.Type, second.Type, first.Id, second.Id, active.X, active.Y, cause, active.Type, passive.Type);
    }

    private void ExtendHistory()
    {
        foreach (var happened in LastEvents)
        {
            if (happened.Cause != EventCause.Other && happened.SecondType >= 0)
            {
                history = (history ?? []).Push(happened);
            }
        }
    }

    private void CopyEventsFrom(StateObservation source) => (TrackEvents, keepsHistory, history) = (source.TrackEvents, source.keepsHistory, source.history);

    private void ForgetEvents()
    {
        state.Journal?.Clear();
        history = null;
    }
}
