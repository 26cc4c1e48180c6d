using System.Net.Mime;
using Google.Protobuf;
using MassTransit;
using MassTransit.Serialization;

namespace Seismic.ServiceDefaults.Bus;

/// <summary>
/// Puts bare protobuf on the wire, with MassTransit's metadata in the headers. The stock JSON serializer must not carry
/// these messages: it empties repeated fields and changes oneofs without an error.
/// </summary>
internal sealed class ProtobufSerializer
    : RawMessageSerializer,
        ISerializerFactory,
        IMessageSerializer,
        IMessageDeserializer
{
    public ContentType ContentType { get; } = new("application/x-protobuf");

    public IMessageSerializer CreateSerializer() => this;

    public IMessageDeserializer CreateDeserializer() => this;

    public MessageBody GetMessageBody<T>(SendContext<T> context)
        where T : class
    {
        SetRawMessageHeaders(context);
        return new BytesMessageBody(
            (
                context.Message as IMessage
                ?? throw new InvalidOperationException($"{typeof(T).Name} is not a protobuf message.")
            ).ToByteArray()
        );
    }

    public ConsumeContext Deserialize(ReceiveContext receiveContext) =>
        new BodyConsumeContext(
            receiveContext,
            Deserialize(receiveContext.Body, receiveContext.TransportHeaders, receiveContext.InputAddress)
        );

    public SerializerContext Deserialize(MessageBody body, Headers headers, Uri? destinationAddress = null) =>
        new Received(
            this,
            body,
            new RawMessageContext(headers, destinationAddress, RawSerializerOptions.Default),
            headers.GetMessageTypes()
        );

    public MessageBody GetMessageBody(string text) => new Base64MessageBody(text);

    public void Probe(ProbeContext context) =>
        context.CreateScope("protobuf").Add("contentType", ContentType.MediaType);

    private sealed class Received(
        ProtobufSerializer serializer,
        MessageBody body,
        MessageContext metadata,
        string[] messageTypes
    ) : BaseSerializerContext(SystemTextJsonMessageSerializer.Instance, metadata, messageTypes)
    {
        public override bool TryGetMessage<T>(out T? message)
            where T : class
        {
            TryGetMessage(typeof(T), out object? parsed);
            return (message = parsed as T) is not null;
        }

        public override bool TryGetMessage(
            Type messageType,
            [System.Diagnostics.CodeAnalysis.NotNullWhen(true)] out object? message
        )
        {
            IMessage? parsed =
                IsSupportedMessageType(messageType) && !messageType.IsInterface
                    ? Activator.CreateInstance(messageType) as IMessage
                    : null;
            parsed?.MergeFrom(body.GetBytes());
            return (message = parsed) is not null;
        }

        public override IMessageSerializer GetMessageSerializer() => serializer;

        public override IMessageSerializer GetMessageSerializer<T>(MessageEnvelope envelope, T message) => serializer;

        public override IMessageSerializer GetMessageSerializer(object message, string[] messageTypes) => serializer;

        public override Dictionary<string, object> ToDictionary<T>(T? message)
            where T : class => [];
    }
}
