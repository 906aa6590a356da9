import styles from './page.module.css';

export default async function Page() {
  return <p className={styles['name']}>{(await import('node:os')).hostname()}</p>;
}
