export default function Static() {
  return <p>A page that needs no session.</p>;
}
