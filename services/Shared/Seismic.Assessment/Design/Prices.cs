using Seismic.Assessment.Verdicts;
using Seismic.Core.Buildings;
using Seismic.Core.Input;
using Seismic.Core.Messages;

namespace Seismic.Assessment.Design;

/// <summary>The unit prices in force: the engineer's, and the illustrative ones for the rest.</summary>
internal sealed class Prices
{
    private static readonly Bounds UnitPrices = new(0, 1e6);

    private readonly Dictionary<string, (double Euros, bool IsIllustrative)> _prices;

    private Prices(PriceList illustrative) =>
        _prices = illustrative.Prices.ToDictionary(price => price.Id, price => (price.UnitPriceEur, true));

    /// <param name="illustrative">It has a price for every quantity.</param>
    public static Prices Read(Fields list, PriceList illustrative)
    {
        var prices = new Prices(illustrative);
        HashSet<string> given = [];
        foreach ((_, Fields price) in list.Each<Price>("prices", 0, InputLimits.ProblemsListed))
        {
            string id = price.Text("id");
            double euros = price.Number("unit_price_eur", UnitPrices);
            if (!prices._prices.ContainsKey(id))
            {
                price.Problem(
                    "id",
                    Words.Of(
                        "design.quantity_unknown",
                        $"there is no quantity '{Spelling.Shorten(id)}'; the nearest is "
                            + $"'{Spelling.Nearest(id, prices._prices.Keys)}'."
                    )
                );
            }
            else if (!given.Add(id))
            {
                price.Problem("id", Words.Of("design.price_twice", $"'{id}' has a price already."));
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
        [.. RetrofitQuantities.Of(retrofitted).GroupBy(quantity => quantity.Id).Select(ItemOf)];

    private BillItem ItemOf(IGrouping<string, Quantity> alike)
    {
        (double euros, bool isIllustrative) = _prices[alike.Key];
        double amount = alike.Sum(each => each.Amount);
        return new BillItem
        {
            Quantity = new Quantity(alike.First())
            {
                Wall = "",
                Storey = 0,
                Amount = amount,
            },
            UnitPriceEur = euros,
            CostEur = Math.Round(amount * euros, 2),
            Illustrative = isIllustrative,
        };
    }
}
