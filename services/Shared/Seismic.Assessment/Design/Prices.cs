using Seismic.Assessment.Verdicts;
using Seismic.Core.Buildings;
using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Assessment.Design;

/// <summary>The unit prices in force: the engineer's, and the illustrative ones for the rest.</summary>
internal sealed class Prices
{
    private const string FileName = "prices.yaml";

    private static readonly Lazy<PriceList> Illustrative = new(() => Shipped.Read<PriceList>(FileName));

    private readonly Dictionary<string, (double Euros, bool IsIllustrative)> _prices =
        Illustrative.Value.Prices.ToDictionary(price => price.Id, price => (price.UnitPriceEur, true));

    /// <summary>With its comments, for the engineer to edit.</summary>
    public static string IllustrativeFile => Shipped.Files.Text(FileName);

    public static Prices Read(Fields list)
    {
        var prices = new Prices();
        HashSet<string> given = [];
        foreach ((_, Fields price) in list.Each<Price>("prices", 0, InputLimits.ProblemsListed))
        {
            string id = price.Text("id");
            double euros = price.Number("unit_price_eur", new Bounds(0, 1e6));
            if (!prices._prices.ContainsKey(id))
            {
                price.Problem(
                    "id",
                    Words.Of(
                        "design.there_no_quantity_nearest",
                        $"there is no quantity '{Spelling.Shorten(id)}'; the nearest is '{Spelling.Nearest(id, prices._prices.Keys)}'."
                    )
                );
            }
            else if (!given.Add(id))
            {
                price.Problem("id", Words.Of("design.price_already", $"'{id}' has a price already."));
            }
            else
            {
                prices._prices[id] = (euros, list.Has("illustrative"));
            }
        }

        return prices;
    }

    public static double Total(IEnumerable<BillItem> bill) => Math.Round(bill.Sum(item => item.CostEur), 2);

    public static bool AreIllustrative(IEnumerable<BillItem> bill) =>
        bill.Any(item => item is { Illustrative: true, CostEur: > 0 });

    /// <summary>One line for each kind of quantity, to the cent.</summary>
    public List<BillItem> Bill(Building retrofitted) =>
        [
            .. from quantity in RetrofitQuantities.Of(retrofitted)
            group quantity by quantity.Id into alike
            let price = _prices[alike.Key]
            let total = new Quantity(alike.First())
            {
                Wall = "",
                Storey = 0,
                Amount = alike.Sum(each => each.Amount),
            }
            select new BillItem
            {
                Quantity = total,
                UnitPriceEur = price.Euros,
                CostEur = Math.Round(total.Amount * price.Euros, 2),
                Illustrative = price.IsIllustrative,
            },
        ];
}
