using Google.Protobuf;
using Seismic.Core;
using Seismic.Files.Yaml;

namespace Seismic.Files.Designs;

/// <summary>The default sizes and the illustrative prices, which are built in.</summary>
internal static class DesignDefaults
{
    private const string OfferFile = "offer.yaml";
    private const string PricesFile = "prices.yaml";

    private static readonly BuiltInFiles Files = new(typeof(DesignDefaults).Assembly);
    private static readonly Lazy<DesignBrief> Brief = new(() => Read<DesignBrief>(OfferFile));
    private static readonly Lazy<PriceList> Prices = new(() => Read<PriceList>(PricesFile));

    public static IReadOnlyList<Intervention> Sizes => Brief.Value.Offer;

    public static PriceList IllustrativePrices => Prices.Value;

    /// <summary>With its comments, for the engineer to edit.</summary>
    public static string IllustrativePricesText => Files.Text(PricesFile);

    private static T Read<T>(string name)
        where T : IMessage, new() => InputDocument.Parse(name, Files.Bytes(name)).Read<T>(_ => { });
}
