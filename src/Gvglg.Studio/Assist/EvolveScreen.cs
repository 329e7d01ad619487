using Gvglg.Generators.Assist;
using Gvglg.Vgdl;

namespace Gvglg.Studio.Assist;

/// <summary>Interactive evolution. The browser holds the generations, and sends the favourites of one to get the next.</summary>
internal sealed class EvolveScreen(Workshop shop) : Screen("evolve", "Evolve")
{
    private const int GridSize = 9, MostFavourites = 4;

    public override Html Body => Html.Of($"""
        <div class="bar">
          <div class="title"><h1 data-part="title"></h1><span class="state" data-part="generation"></span></div>
          <div class="actions" data-part="history"></div>
          <div class="actions" data-part="starts"></div>
          <label class="toggles" data-part="marking"><input type="checkbox" data-part="marks"> Mark what changed</label>
          <span class="note end" data-part="hint" role="status"></span>
          <div class="actions" data-part="breeding"></div>
        </div>
        <p class="warning" data-part="outdated" role="alert"></p>
        <section class="sheet welcome" data-part="welcome" hidden>
          <h2>Breed levels by choosing</h2>
          <p class="note">Pick the levels that you like from a grid of {GridSize}. They stay, and the other places go to their children and a few newcomers.
            Every new level is proven winnable.</p>
        </section>
        <ol class="litter" data-part="litter" data-size="{GridSize}" data-most="{MostFavourites}"></ol>
        """);

    public override void Map(StudioApi api)
    {
        api.Job<Request>("evolve/breed", Breed);
        api.Quick<Claim>("evolve/picture", Card);
    }

    private object Card(Claim claim, CancellationToken cancellation)
    {
        var kit = shop.Kit(claim.Game);
        var picture = kit.PictureAddress(claim.Level.Read(kit));
        return new { Picture = picture, Moves = claim.MovesToWin(shop, cancellation) };
    }

    private object Breed(Request request, Job job)
    {
        if (request.Favourites.Length > MostFavourites || request.Favourites.Contains(null))
        {
            throw new InputException($"A generation is bred from at most {MostFavourites} levels.");
        }

        var kit = shop.Kit(request.Game);
        List<AssistRequest> favourites = [.. request.Favourites.Select(favourite => favourite.Read(kit, job))];
        var breeder = new Breeder(kit.Description) { Seed = request.Seed, Threads = job.Threads };
        try
        {
            foreach (var born in breeder.Breed(favourites, GridSize - favourites.Count, job.Cancellation))
            {
                job.Report(new { Level = LevelData.Of(born.Level), Win = born.Win.ToString(), Moves = born.Win.Moves.Count, born.Parents, born.Changes });
            }
        }
        catch (OperationCanceledException) when (job.Cancellation.IsCancellationRequested)
        {
            // In a slow game, the levels that came in time are the generation.
        }

        return new { };
    }

    private sealed record Request(GameText Game, Subject[] Favourites, int Seed = 0);
}
