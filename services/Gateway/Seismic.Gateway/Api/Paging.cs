using Seismic.Core.Input;
using Seismic.Gateway.Store;

namespace Seismic.Gateway.Api;

internal static class Paging
{
    private const int DefaultPage = 50, LargestPage = 500;

    /// <param name="read">Gives so many items, newest first, after the one that the token names.</param>
    public static async Task<(IEnumerable<T> Items, string NextToken)> ReadAsync<T>(int pageSize, string token, Func<int, Task<List<T>>> read, Func<T, string> idOf)
    {
        if (pageSize < 0 || (token.Length > 0 && !Stamps.IsId(token)))
        {
            throw pageSize < 0 ? InvalidInputException.At("page_size", "is negative.") : InvalidInputException.At("page_token", "is not one that a list returned.");
        }

        int size = pageSize == 0 ? DefaultPage : Math.Min(pageSize, LargestPage);
        List<T> found = await read(size + 1);
        return (found.Take(size), found.Count > size ? idOf(found[size - 1]) : "");
    }
}
